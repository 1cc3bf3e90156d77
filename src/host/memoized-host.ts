import type { NodeHost } from './node-host.js';

/** Remembers each answer for as long as the returned function lives. */
export function memoize<Answer>(ask: (question: string) => Answer): (question: string) => Answer {
  const answers = new Map<string, Answer>();
  return (question) => {
    if (!answers.has(question)) answers.set(question, ask(question));
    return answers.get(question) as Answer;
  };
}

/** A host that asks the disk each question once, so that all the files of one build see the same world. */
export function createMemoizedHost(host: NodeHost): NodeHost {
  return {
    ...host,
    readFile: memoize(host.readFile),
    kindOf: memoize(host.kindOf),
    list: memoize(host.list),
    realPathOf: memoize(host.realPathOf),
  };
}
