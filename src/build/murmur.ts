// MurmurHash3, the 128-bit variant for 32-bit machines, with seed 0. Digests detect change and guard no secret, and
// merely loading node:crypto takes a tenth of the time of a one-file build.
const { imul } = Math;
const C1 = 0x239b961b;
const C2 = 0xab0e9789 | 0;
const C3 = 0x38b34ae5;
const C4 = 0xa1e38b93 | 0;
const BLOCK_BYTES = 16;

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

function avalanche(word: number): number {
  word = imul(word ^ (word >>> 16), 0x85ebca6b);
  word = imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Folds the whole blocks into the four words of the state. */
function mixBlocks(view: DataView, end: number): Int32Array {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let at = 0; at < end; at += BLOCK_BYTES) {
    a ^= imul(rotate(imul(view.getInt32(at, true), C1), 15), C2);
    a = (imul((rotate(a, 19) + b) | 0, 5) + 0x561ccd1b) | 0;
    b ^= imul(rotate(imul(view.getInt32(at + 4, true), C2), 16), C3);
    b = (imul((rotate(b, 17) + c) | 0, 5) + 0x0bcaa747) | 0;
    c ^= imul(rotate(imul(view.getInt32(at + 8, true), C3), 17), C4);
    c = (imul((rotate(c, 15) + d) | 0, 5) + (0x96cd1c35 | 0)) | 0;
    d ^= imul(rotate(imul(view.getInt32(at + 12, true), C4), 18), C1);
    d = (imul((rotate(d, 13) + a) | 0, 5) + 0x32ac3b17) | 0;
  }
  return Int32Array.of(a, b, c, d);
}

function spread(state: Int32Array): void {
  state[0] += state[1] + state[2] + state[3];
  for (let lane = 1; lane < 4; lane++) state[lane] += state[0];
}

const MULTIPLIERS = [C1, C2, C3, C4, C1];

export function murmur128(bytes: Uint8Array): Buffer {
  const { length } = bytes;
  const end = length - (length % BLOCK_BYTES);
  const state = mixBlocks(new DataView(bytes.buffer, bytes.byteOffset, length), end);
  for (let lane = 0, at = end; lane < 4; lane++) {
    let rest = 0;
    for (let shift = 0; shift < 32 && at < length; shift += 8) rest |= bytes[at++] << shift;
    state[lane] ^= imul(rotate(imul(rest, MULTIPLIERS[lane]), 15 + lane), MULTIPLIERS[lane + 1]) ^ length;
  }
  spread(state);
  for (let lane = 0; lane < 4; lane++) state[lane] = avalanche(state[lane]);
  spread(state);
  const hash = Buffer.allocUnsafe(BLOCK_BYTES);
  for (let lane = 0; lane < 4; lane++) hash.writeInt32LE(state[lane], 4 * lane);
  return hash;
}
