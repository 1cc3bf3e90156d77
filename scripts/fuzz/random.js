/** A small seeded generator, so that a run can be repeated. */
export function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const below = (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 4) % limit;
  };
  return { below, pick: (items) => items[below(items.length)], chance: (percent) => below(100) < percent };
}
