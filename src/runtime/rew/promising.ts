/**
 * Makes a function give its result or its error as a promise. The work is done before the call returns, because
 * programs written for rew read a file back without awaiting its write.
 */
export const promising =
  <Args extends unknown[], Result>(act: (...args: Args) => Result) =>
  (...args: Args): Promise<Result> =>
    new Promise((resolve) => resolve(act(...args)));
