# Decorators
using DECORATORS

logged = (method, context) ->
  (values...) ->
    print "calling #{context.name}"
    method.apply this, values

class Machine
  @@logged
  brew: (shots) -> "#{shots} shots"

print new Machine().brew 2
