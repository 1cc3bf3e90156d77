import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { compare } from '../../scripts/differential/compare.js';

const build = (source) => compile(source, { format: 'cjs', bare: true, std: false }).code;

test('comments stay with their code', () => {
  const source = `# Licence

###*
# Adds.
###
add = (a ###: number ###, b) -> # head
  # above
  a + b # beside
o =
  # key
  k: ### @__PURE__ ### make()
  r: ///
    a+ # pattern
  ///
# last`;
  expect(build(source)).toBe(`// Licence
var add, o;

/**
 * Adds.
 */
add = function(a /*: number */, b) { // head
  // above
  return a + b; // beside
};

o = {
  // key
  k: /* @__PURE__ */ make(),
  // pattern
  r: /a+/
};

// last
`);
});

test("a class's comment stands above its wrapper", () => {
  expect(build('a\n# doc\nclass A\n  size: 1')).toContain('// doc\nA = (function() {');
});

test.each([
  'x = """\n  a\n  #{b} c\n""" # note',
  'x = ["""\n  a\n  b\n""",\n  # note\n  c]',
  'f = ->\n  return (\n    # note\n    a)',
  'x = `a +\n b` # note',
  'a # note \u2028 more',
])('a comment does not get into the literal or statement in %j', (source) => {
  expect(build(source)).toContain('// note');
  expect(compare(source.replace('\u2028', ' ')).verdict).toBe('same');
});

test('a comment cannot end itself early or pose as a directive', () => {
  expect(build('### a */ b ###\n## sourceMappingURL=x\nc')).toBe('/* a *\\/ b */\n// # sourceMappingURL=x\nc;\n');
});

test("the user's own control characters pass through", () => {
  const code = build('return ["\x01\x02\x03\x04"][0]?.concat("\x011\x02")');
  expect(new Function(code)()).toBe('\x01\x02\x03\x04\x011\x02');
});
