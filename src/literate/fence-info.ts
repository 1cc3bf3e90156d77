/** What the text after a fence's opening says about its block. */
export interface FenceInfo {
  /** Whether the block is part of the program. */
  runs: boolean;
  /** Whether a woven page folds it away. */
  isSolution: boolean;
}

const RUNS = /^(?:[cC]offee(?:[sS]cript)?|rew)$/;
const SHOWN_ONLY = /^(?:COFFEE(?:SCRIPT)?|REW)$/;

/** Reads `coffee solution`, or Pandoc's `{.coffeescript .solution}`. Undefined for any other language. */
export function readFenceInfo(info: string): FenceInfo | undefined {
  const words = info.split(/[\s{},]+/);
  const [language = '', ...marks] = info.startsWith('{') ? words.filter((word) => word.startsWith('.')) : words;
  const name = info.startsWith('{') ? language.slice(1) : language;
  const runs = RUNS.test(name);
  if (!runs && !SHOWN_ONLY.test(name)) return undefined;
  return { runs, isSolution: marks.includes('solution') || marks.includes('.solution') };
}
