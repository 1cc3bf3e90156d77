// Source on which coffee writes valid JavaScript that is wrong, so that rewc differs on purpose. Each is a row of the
// table in docs/coming-from-coffee.md. The faults that give invalid JavaScript need no entry: nothing is compared there.
const CORRECTED = [
  // A static `@name` or `@length` is defined.
  /\bclass\b[^]*(?:@|this\.)(?:name|length) *[:=]/,
  // Parentheses around backticks are kept.
  /\(\s*`/,
  // No comment changes the code: not a block comment within a line, and not one in or after JSX.
  /###[^]*### *\S|\S *###[^#]|<[\w>][^]*#(?!\{)/,
  // A class's wrapper is awaited or delegated to, and keeps its methods wherever it stands.
  /\bclass\b[^]*\b(?:await|yield)\b/,
  // coffee garbles the end of a slice, if it is more than operators and calls.
  /\[.*\.\..*(?:[-=]>|\b(?:for|while|until|loop|unless|not|do|new|try|switch|class)\b|[!?])/,
  // `this` and `arguments` in a computed key or as a loop's variable are passed to a wrapper.
  /\[.*(?:@|\bthis\b|\barguments\b).*\] *:|\bfor\b[\w\s,]*@/,
  // A class that stands in a loop's head keeps its members.
  /\bfor\b.*\bclass\b/,
  // A JSX attribute named `then` is kept.
  /<\w[^<>]*\sthen\b/,
  // `await a?` and `yield a?` keep their keyword.
  /\b(?:await|yield)\b.*\?/,
];

export const hasCorrectedFault = (source) => CORRECTED.some((pattern) => pattern.test(source));
