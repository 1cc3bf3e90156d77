import { compileFile } from '../compiler/compile.js';
import { createNodeHost } from '../host/node-host.js';

/** The constructs that most files have. */
const SAMPLE = `
# A comment.
{ join } = require 'node:path'

###
A block comment.
###
class Shape extends Object
  @count: 0
  constructor: (@name, { sides = 3 } = {}, rest...) ->
    super()
    @sides ?= sides
  describe: => "#{@name} has #{@sides?.toFixed 1} sides"

shapes = (new Shape "s#{n}", sides: n for n in [1..3] when n % 2 is 0)
for own key, value of { a: 1, b: [null, yes] }
  continue unless key in ['a', 'b'] and not /^x/.test key
  switch typeof value
    when 'number' then value++
    else [first, others...] = value[1..]

module.exports = (path) ->
  try
    path = join path, '..' while path.length > 1
  catch error
    throw error if error instanceof TypeError
  return if path? then shapes else undefined
`;

/** Takes V8 through the compiler, so that the code cache does not depend on which file happened to be built first. */
export function warmUp(): void {
  compileFile(SAMPLE, { format: 'cjs' }, createNodeHost());
}
