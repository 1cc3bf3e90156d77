import { describe } from 'vitest';
import { testDiagnostics } from '../functions/support.js';

describe('one run reports every kind of error', () => {
  testDiagnostics([
    ["x = = 1\nlimit := 3\nlimit = 4\nimp './absent'\nbreak", 'RW201 1:5\nRW501 3:1 2:1\nRW405 4:5\nRW250 5:1'],
    [
      "import { a } from 'a'\na = 1\nexport b = 1\nexport { b, c }\nf = -> continue",
      'RW412 2:1\nRW413 4:10\nRW414 4:13\nRW250 5:8',
    ],
    ['x = 09\n(a, a) ->\nclass A\n  constructor: ->\n  constructor: ->', 'RW103 1:5\nRW252 2:5\nRW255 5:3 4:3'],
    ['using EXTRACT\na := 1\nb extract a\npub 5', 'RW501 3:11 2:1\nRW415 4:5'],
  ]);
});

describe('a statement that the parser dropped causes no other error', () => {
  testDiagnostics([
    ['a = = 1\na ?= 2\nexport { a }', 'RW201 1:5'],
    ['class A extends B\n  constructor: (@a) ->\n    super 1 2\n    @b = 2', 'RW201 3:13'],
    ['for a b\n  break', 'RW201 1:7'],
  ]);
});
