// What Tab offers. It follows only plain properties, so it runs none of the user's code.
import { types } from 'node:util';

export interface Vocabulary {
  /** The objects whose properties are the free names, the globals last. */
  holders: object[];
  words: Iterable<string>;
  commands: string[];
}

const PATH =
  /(?<![\w$.:@)\]'"])(@|(?:[A-Za-z_$][\w$]*(?:\??\.|\??::))*)((?:[A-Za-z_$][\w$]*(?:\??\.|\??::))*)([\w$]*)$/;
const NAME = /^[A-Za-z_$][\w$]*$/;
/** Listing the indices of anything longer would stall the prompt. */
const MOST_ITEMS = 10_000;

function chainOf(value: unknown): object[] {
  const chain: object[] = [];
  let holder = value === null || value === undefined ? null : (Object(value) as object);
  for (; holder && !types.isProxy(holder); holder = Reflect.getPrototypeOf(holder)) chain.push(holder);
  return chain;
}

/** The getters of the globals are Node's, or stand for the user's declarations, so those are safe to call. */
function read(owner: unknown, name: string, callsGetters: boolean): unknown {
  const found = chainOf(owner)
    .map((holder) => Object.getOwnPropertyDescriptor(holder, name))
    .find(Boolean);
  try {
    return found?.get && callsGetters ? found.get.call(owner) : found?.value;
  } catch {
    return undefined;
  }
}

const namesOf = (value: unknown): string[] =>
  chainOf(value)
    .filter((holder) => !ArrayBuffer.isView(holder) && !(Number(read(holder, 'length', false)) > MOST_ITEMS))
    .flatMap((holder) => Object.getOwnPropertyNames(holder));

/** The candidates, and the end of the line that each would replace. */
export function complete(line: string, { holders, words, commands }: Vocabulary): [string[], string] {
  if (line.trim() === '') return [[`${line}  `], line];
  const offer = (names: Iterable<string>, start: string, typed: string): [string[], string] => {
    const fits = (name: string): boolean =>
      NAME.test(name) && name.startsWith(typed) && (typed !== '' || !name.startsWith('__'));
    return [
      [...new Set(names)]
        .filter(fits)
        .sort()
        .map((name) => start + name),
      start + typed,
    ];
  };
  if (/^\.\w*$/.test(line)) return offer(commands, '.', line.slice(1));

  const [, head, rest, typed] = PATH.exec(line) ?? [];
  if (head === undefined) return [[], line];
  if (head === '') return offer([...holders.flatMap(namesOf), ...words], '', typed);
  const globals = holders[holders.length - 1];
  const [first, ...others] = (head + rest)
    .replace('@', 'this.')
    .replaceAll('::', '.prototype.')
    .split(/\??\./)
    .slice(0, -1);
  let value =
    first === 'this'
      ? globals
      : read(
          holders.find((holder) => first in holder),
          first,
          true,
        );
  for (const name of others) value = read(value, name, value === globals);
  return offer(namesOf(value), head + rest, typed);
}
