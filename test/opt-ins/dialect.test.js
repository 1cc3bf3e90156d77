// The directives beside the rest of the dialect.
import { expect, test } from 'vitest';
import { BUILDS } from '../support/builds.js';
import { createProject } from '../support/project.js';

const FILES = {
  'app.yaml': 'manifest:\n  package: test.shapes\nexec:\n  entry: src/main.coffee\n',
  'src/shapes.coffee': `
using TYPES
using DECORATORS
tagged = (Class) -> Object.assign Class, tag: Class.name
@@tagged
pub class Circle
  points: []
  @@(-> (size) -> size * 2) size: number = 1
export @@tagged class Square
pub enum Kind { Round, Flat }
export interface Shape
  kind: Kind
`,
  'src/header.h.coffee': '#declare* "Text" = string;\n',
  'src/inherits.coffee': 'using TYPES\nexport default (shared as number) + 1\n',
  'src/main.coffee': `
#include *./header.h.coffee
import '#std.types'
import { Circle, Square, Kind, Shape } from './shapes'
using TYPES
using EXTRACT

@{rew::types::macro, 'compile'}
function same(name: Text, source: object)
  source extract params, body
  "(#{params.join ', '}) -> #{body}"

@{same}
function badge(shape: Shape, options: object): object
  (options extract label) and <b>{label as Text}</b>

using namespace { h: (type, props, child) -> "#{type}:#{child}" }, ->
  using JSX, h
  print badge({}, label: 'hi')

std::define 'shared', 1
print Circle.tag, Square.tag, Kind.Flat, new Circle().size, new Circle().points is new Circle().points, imp './inherits'
`,
};

test.for(BUILDS)(
  'they work with exports, macros, namespaces and contexts as $format from $backend',
  async ({ type, backend }) => {
    const project = createProject({ ...FILES, 'package.json': JSON.stringify({ type }) });
    const build = await project.rewc(['build', '--backend', backend]);
    expect(build.status, build.stderr).toBe(0);
    const { stdout, stderr } = await project.node(['dist/main.js']);
    expect(stderr + stdout).toBe('b:hi\nCircle Square 1 2 false 2\n');
  },
);
