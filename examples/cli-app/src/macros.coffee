import '#std.types'

# Keeps each result of a function, under its arguments.
@{rew::types::macro}
export function Remembered(name, compute)
  known = new Map
  (args...) ->
    key = args.join()
    known.set key, compute args... unless known.has key
    known.get key
