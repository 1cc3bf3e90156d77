import { addRecord, addShortcut, isRecord, type Attributes } from './attributes.js';
import type { ToHtml } from './escape.js';

/** Whether a tag's first argument is `#id.class`. A string that could be the element's only text must look the part. */
export function startsWithShortcut(args: readonly unknown[], isVoid: boolean): args is [string, ...unknown[]] {
  const [first] = args;
  if (typeof first !== 'string' || !/^[#.][^\s#.]/.test(first)) return false;
  if (isVoid || !args.slice(1).every(isRecord)) return true;
  return args.length > 1 && !/\s/.test(first);
}

/** Adds the attributes among a tag's arguments to `attributes`, and returns the rest, which are its content. */
export function sortArguments(
  args: readonly unknown[],
  isVoid: boolean,
  attributes: Attributes,
  convert: ToHtml,
): unknown[] {
  const contents: unknown[] = [];
  let index = 0;
  if (startsWithShortcut(args, isVoid)) {
    addShortcut(attributes, args[0], convert);
    index++;
  }
  for (; index < args.length; index++) {
    const argument = args[index];
    if (isRecord(argument)) addRecord(attributes, argument, convert);
    else if (argument !== null && argument !== undefined) contents.push(argument);
  }
  return contents;
}
