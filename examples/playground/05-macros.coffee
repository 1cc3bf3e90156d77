# Functions and macros
import '#std.types'

@{rew::types::macro}
function Remembered(name, compute)
  known = new Map
  (n) ->
    known.set n, compute n unless known.has n
    known.get n

@{Remembered}
function fibonacci(n)
  if n < 2 then n else fibonacci(n - 1) + fibonacci(n - 2)

print fibonacci 70
