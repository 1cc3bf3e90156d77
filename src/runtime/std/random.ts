const ALPHANUMERIC = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

let lastId = 0;

export const uniqueId = (): string => `id-${++lastId}`;

/** A whole number from `min` to `max`, both included. With one argument, from 0 to it. */
export function randFrom(min: number, max = 0): number {
  const low = Math.ceil(Math.min(min, max));
  return low + Math.floor(Math.random() * (Math.floor(Math.max(min, max)) - low + 1));
}

/** One of the arguments, or one item of a single array. */
export function pickRandom(...choices: unknown[]): unknown {
  const items: unknown[] = choices.length === 1 && Array.isArray(choices[0]) ? choices[0] : choices;
  return items[Math.floor(Math.random() * items.length)];
}

export function genID(length = 12, alphabet = ALPHANUMERIC): string {
  const characters = [...alphabet];
  return Array.from({ length }, () => pickRandom(characters)).join('');
}
