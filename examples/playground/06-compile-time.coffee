# Compile-time macros
# This macro runs inside the compiler, and leaves only its result.
import '#std.types'

@{rew::types::macro, 'compile'}
function Traced(name, parts)
  params = parts.params.join ', '
  "(#{params}) ->\n  print '#{name} got', #{params}\n  #{parts.body}"

@{Traced}
function area(width, height)
  width * height

print area 6, 7
