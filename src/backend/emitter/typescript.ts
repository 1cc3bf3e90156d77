// The types that were kept. A job that does not want them, such as a macro's, gets only the code among them.
import { NOWHERE } from '../../source/source-set.js';
import type * as Tree from '../../tree/nodes.js';
import { BREAK } from '../print/writer.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { close, openIf, Place } from './precedence.js';

export function writeText({ out, job }: Emitter, text: Tree.TypeText | undefined): void {
  if (!text || !job.keepsTypes) return;
  for (const word of text) {
    if (word.text[0] === '\n') out.write(out.lineBreak + word.text.slice(1), BREAK);
    else if (word.text) out.literal(word.text, word.start);
  }
}

/** Writes `: T`, and tells whether there was one. */
export function writeType(emitter: Emitter, type: Tree.TypeText | undefined): boolean {
  if (!type || !emitter.job.keepsTypes) return false;
  emitter.out.write(': ');
  writeText(emitter, type);
  return true;
}

/** Writes what follows the name or pattern of a parameter or a declaration. */
export function writeAnnotation(emitter: Emitter, node: Tree.Node): void {
  const { annotation } = node as Tree.Binder;
  if (!annotation) return;
  writeText(emitter, annotation.mark);
  writeType(emitter, annotation.type);
  annotation.isWritten = true;
}

/** Writes a function's `(`, with the type parameters before it and the type of `this` after it. */
export function writeOpening(emitter: Emitter, { signature, parameters, start }: Tree.FunctionLiteral): void {
  writeText(emitter, signature?.typeParameters);
  emitter.out.write('(', signature?.typeParameters ? NOWHERE : start);
  if (!signature?.self || !emitter.job.keepsTypes) return;
  writeText(emitter, signature.self);
  if (parameters.length > 0) emitter.out.write(', ');
}

/** A member's modifiers, in the order that TypeScript wants. */
export function modifiersOf({ job }: Emitter, modifiers: readonly string[] = [], isStatic: boolean): string {
  const words = job.keepsTypes ? modifiers : [];
  const isAccess = (word: string): boolean => word !== 'override' && word !== 'readonly';
  const all = [...words.filter(isAccess), ...(isStatic ? ['static'] : []), ...words.filter((word) => !isAccess(word))];
  return all.map((word) => `${word} `).join('');
}

export function writeTypeScript(emitter: Emitter, node: Tree.TypeScript, place: Place): void {
  const { out, job } = emitter;
  const { form, texts, values } = node;
  if (!job.keepsTypes) return form === 'statement' ? undefined : writeExpression(emitter, values[0], place);
  const before = out.last;
  const isOpen = openIf(out, form === 'cast' && place > Place.Item);
  const inner = form === 'cast' ? Place.Operand : form === 'suffixed' ? Place.Head : Place.Item;
  texts.forEach((text, index) => {
    if (index > 0) writeExpression(emitter, values[index - 1], inner);
    writeText(emitter, text);
  });
  close(out, isOpen);
  if (node.isUnchecked) job.unchecked.push({ first: before, last: out.last });
}
