// The variables that `modern/` has not declared: those that must stand at the top, and the emitter's own.
import { NOWHERE } from '../../../source/source-set.js';
import { KEYWORDS } from '../../../tokenizer/keywords.js';
import type * as Tree from '../../../tree/nodes.js';
import { nameFor } from '../../common/names.js';
import { BREAK, type Piece } from '../../print/writer.js';
import type { Emitter } from '../emitter.js';

export function insertDeclarations(emitter: Emitter, piece: Piece, isSpaced: boolean): void {
  const { out, scope, job } = emitter;
  const isFile = scope === emitter.fileScope;
  const isGlobal = isFile && job.isScript;
  const byReason = new Map<string | null, string[]>();
  for (const name of scope.variables()) {
    const reason = scope.locals?.atTop.get(name) ?? (isGlobal ? "a script's globals" : null);
    if (!scope.redeclared?.includes(name) && !byReason.get(reason)?.push(name)) byReason.set(reason, [name]);
  }
  const lines = [...byReason].map(([reason, names]) =>
    reason ? `var ${names.join(', ')}; // var: ${reason}` : `let ${names.join(', ')};`,
  );
  for (const helper of isFile ? emitter.helperDefinitions : []) {
    const code = helper.replaceAll('var ', 'let ');
    lines.push(isGlobal ? `var ${code}; // var: a script's globals` : `const ${code};`);
  }
  if (lines.length === 0) return;
  const statements = out.aside(() => {
    for (const line of lines) {
      out.line();
      out.write(line);
    }
    if (isSpaced) out.blankLine();
  });
  out.insert(piece, statements);
}

/** A variable that is named for a value, and declared just above its statement where there is one. */
export function variableFor(emitter: Emitter, value: Tree.Expression, stem: string): string {
  const { scope, statementTop } = emitter;
  const top = statementTop?.scope === scope ? statementTop.piece : null;
  const word = nameFor(value);
  const fallback = stem === 'name' ? 'key' : stem === 'base' ? 'owner' : 'value';
  if (scope === emitter.fileScope && emitter.job.isScript) return scope.temporary(stem);
  const isFree = (name: string): boolean =>
    name !== '' && !KEYWORDS.has(name) && name !== 'arguments' && name !== 'eval' && scope.freeName(name) === name;
  const owner = value.type === 'Chain' && word ? `${nameFor(value.head)}${word[0].toUpperCase()}${word.slice(1)}` : '';
  const names = [word, /^[a-z]/.test(owner) ? owner : '', word && `${word}Value`];
  const name = names.find(isFree) ?? scope.freeName(fallback);
  const lineBreak = top?.next?.position === BREAK ? top.next.text : null;
  scope.own(name, lineBreak ? 'helper' : 'var');
  if (lineBreak) top?.insert(lineBreak, BREAK).insert(`let ${name};`, NOWHERE);
  return name;
}
