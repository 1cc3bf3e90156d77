import { statSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { digest, digestFile } from '../../src/build/digest.js';
import { Disk } from '../../src/host/disk.js';
import { createProject } from '../support/project.js';

// Records of outputs hold these digests, so they must never change. The values are those of Python's mmh3.
test.each([
  ['', '00000000000000000000000000000000'],
  ['a', '3c9394a71bb056551bb056551bb05655'],
  ['sixteen bytes ok', '7496bb179af6bd7b28fb1998e6852a9a'],
  ['thirty-one bytes, é and a tail', '6262eef320527156518e54695948037b'],
  ['The quick brown fox jumps over the lazy dog', 'c383152f672ceeec6cf67b5d2c1de9e5'],
])('digests %j as MurmurHash3 does', (text, expected) => {
  expect(digest(text)).toBe(expected);
  expect(digest(Buffer.from(`...${text}`).subarray(3))).toBe(expected);
});

test('digests a file as its content, and a huge one by its parts', () => {
  const project = createProject({ file: 'some text' });
  const path = project.path('file');
  const digestWith = (scratchBytes) => digestFile(path, statSync(path).size, Buffer.alloc(scratchBytes), new Disk());
  expect([4, 9, 100].map(digestWith)).toEqual(Array(3).fill(digest('some text')));

  project.write({ file: '' });
  truncateSync(path, 2 ** 26 + 5);
  expect(digestWith(100)).toBe(digest(digest(Buffer.alloc(2 ** 26)) + digest(Buffer.alloc(5))));
});
