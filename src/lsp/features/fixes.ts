// The edits that a diagnostic's advice comes to, where it is definite.
import * as functions from '../../diagnostics/catalog/functions.js';
import * as habits from '../../diagnostics/catalog/habits.js';
import * as modules from '../../diagnostics/catalog/modules.js';
import * as optIns from '../../diagnostics/catalog/opt-ins.js';
import * as phantom from '../../diagnostics/catalog/phantom.js';
import * as syntax from '../../diagnostics/catalog/syntax.js';
import * as tokens from '../../diagnostics/catalog/tokens.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/source-file.js';
import type { Reading } from '../reading/reading.js';
import { insertion, replacement, type Edit } from '../workspace/text.js';
import { lineAtTop } from './imports.js';

export interface Fix {
  title: string;
  edits: Edit[];
}

interface Subject {
  reading: Reading;
  span: Span;
  line: Span;
  /** The message and the advice. */
  words: string;
}

type Fixer = (subject: Subject) => Fix | undefined;

const write = ({ span }: Subject, text: string | undefined): Fix | undefined =>
  text === undefined ? undefined : { title: text ? `Write ${text}` : 'Delete it', edits: [replacement(span, text)] };

const addLine = ({ reading }: Subject, line: string): Fix => ({
  title: `Add ${line}`,
  edits: [lineAtTop(reading, line)],
});

/** The line does not parse, so its text is all there is to go by. A fix is offered only if the error then goes. */
const inLine =
  (title: string, pattern: RegExp, text: string): Fixer =>
  ({ reading, line }) => {
    const written = reading.text.slice(line);
    return pattern.test(written) ? { title, edits: [replacement(line, written.replace(pattern, text))] } : undefined;
  };

const addDirective: Fixer = (subject) => addLine(subject, /using [A-Z]+/.exec(subject.words)?.[0] ?? '');
const asAdvised: Fixer = (subject) => write(subject, /write (\S+?)(?: instead)?$/.exec(subject.words)?.[1]);
const suggested: Fixer = (subject) =>
  write(subject, /[Dd]id you mean (?:to write )?'([\w$]+)'/.exec(subject.words)?.[1]);
const asChoice = inLine(
  'Write if, then and else',
  /^(.*?(?:[^=!<>]= |return )|\s*)(.+?) \? (.+?) : /,
  '$1if $2 then $3 else ',
);

const FIXERS: [{ code: string }, ...Fixer[]][] = [
  [optIns.missingDirective, addDirective],
  [optIns.readAsCoffeeScript, addDirective],
  [functions.markerNotImported, (subject) => addLine(subject, "import '#std.types'")],
  [tokens.strayCharacter, (subject) => asAdvised(subject) ?? write(subject, '')],
  [phantom.unknownTokenType, asAdvised],
  [habits.elseIf, (subject) => write(subject, 'else if')],
  [
    habits.foreignWord,
    inLine('Write undefined', /\bvoid(?: 0|\(0\))/, 'undefined'),
    inLine('Write @', /\bstatic (?=[\w$]+ *:)/, '@'),
  ],
  [habits.optionalChain, inLine('Leave out the dot', /\?\.(?=[[(])/g, '?')],
  [habits.generatorStar, inLine('Leave out the *', /\bfunction *\* */, 'function ')],
  [habits.visibility, inLine('Leave it out', /\b(?:public|private|protected) +/, '')],
  [habits.functionLookalike, inLine('Write function', /\bfn\b/, 'function')],
  [habits.methodLookalike, inLine('Write a method', /^(\s*[\w$]+)(\(.*\))\s*$/, '$1: $2 ->')],
  [habits.ternary, asChoice],
  [syntax.ternaryLookalike, asChoice],
  [
    habits.countingLoop,
    inLine(
      'Write a range',
      /for *\((?:let |var )?(\w+) *= *(\w+); *\1 *< *([\w.@]+); *(?:\1\+\+|\+\+\1)\)/,
      'for $1 in [$2...$3] by 1',
    ),
  ],
  [
    habits.javaScriptLoop,
    inLine('Write for and from', /for *\(?(?:const|let|var) (.+?) of (.+?)\)?\s*$/, 'for $1 from $2'),
    inLine('Write for and of', /for *\(?(?:const|let|var) (.+?) in (.+?)\)?\s*$/, 'for $1 of $2'),
  ],
  [
    habits.templateString,
    ({ reading, span: { start } }) => {
      const token = reading.tokens[reading.indexAt(start)];
      const text = `"${token.text.slice(1, -1).replaceAll('${', '#{')}"`;
      return token.text.includes('"') ? undefined : { title: 'Write a string', edits: [replacement(token, text)] };
    },
  ],
  [
    syntax.slashComment,
    ({ span: { start } }) => ({ title: 'Write #', edits: [replacement({ start, end: start + 2 }, '#')] }),
  ],
  [syntax.badExport, inLine('Put it in braces', /\bexport ([\w$]+)\s*$/, 'export { $1 }')],
  [
    syntax.unclosedBracket,
    ({ line, words }) => {
      const closer = /add '(.)'/.exec(words)?.[1] ?? '';
      return { title: `Add ${closer}`, edits: [insertion(line.end, closer)] };
    },
  ],
  [modules.headerImport, inLine('Include its declarations', /\bimport ["'](.+)["']\s*$/, '#include *$1')],
];

export function fixesFor(reading: Reading, diagnostic: Diagnostic): Fix[] {
  const { text } = reading;
  const { code, message, help } = diagnostic;
  const span = text.spanOfLocation(diagnostic);
  const subject = { reading, span, line: text.lineAround(span.start), words: `${message} ${help ?? ''}`.trim() };
  const [, ...fixers] = FIXERS.find(([definition]) => definition.code === code) ?? [diagnostic, suggested];
  return fixers.flatMap((fixer) => fixer(subject) ?? []);
}
