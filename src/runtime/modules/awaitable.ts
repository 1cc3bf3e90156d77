/** What `wait` waits for: a promise as it is, or the result of calling a function with the other arguments. */
export const awaitable = (subject: unknown, ...args: unknown[]): unknown =>
  typeof subject === 'function' ? subject(...args) : subject;
