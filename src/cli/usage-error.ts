/** A command line that parses but makes no sense. Its message is printed, and the exit status is 2. */
export class UsageError extends Error {}
