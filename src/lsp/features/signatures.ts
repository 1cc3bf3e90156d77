import { MarkupKind, type SignatureHelp } from 'vscode-languageserver';
import { ENDS_OPERAND, Kind } from '../../tokenizer/token.js';
import type * as Tree from '../../tree/nodes.js';
import { documentationAt } from '../reading/comments.js';
import { mend, PLACEHOLDER } from '../reading/mend.js';
import type { Names } from '../reading/names.js';
import type { Reading } from '../reading/reading.js';
import { declarationOfMember, membersOfValue, valueOf, type Found } from '../reading/shapes.js';
import type { Cursor, Session } from '../session.js';

interface CallSite {
  /** The name or member that is called. */
  callee: Tree.Node;
  call: Tree.Call;
  argument: number;
}

export async function signaturesAt(session: Session, { path, offset }: Cursor): Promise<SignatureHelp | undefined> {
  const written = session.library.namesOf(path);
  if (!written.reading.isCodeAt(offset) && !callAt(written.reading, offset)) return undefined;
  const names = mend(session.library, written, offset, awaitsArgument(written.reading, offset) ? PLACEHOLDER : '');
  const { reading } = names;
  const site = callAt(reading, offset);
  if (!site) return undefined;

  const declared = functionCalledBy(session, names, site.callee);
  const documentation = declared && documentationAt(declared.names.reading, declared.nameAt);
  const note = documentation ? { kind: MarkupKind.Markdown, value: documentation } : undefined;
  const argument = site.call.args[site.argument];
  const at = argument ? reading.spanOf(argument).start : offset;
  const typed = await session.types.ask<SignatureHelp>(
    'textDocument/signatureHelp',
    { path, offset: at },
    {},
    reading.text,
  );
  if (typed?.signatures.length)
    return {
      ...typed,
      signatures: typed.signatures.map((each) => ({ ...each, documentation: note ?? each.documentation })),
    };
  if (!declared) return undefined;

  const home = declared.names.reading;
  const { parameters } = declared.what;
  let label = `${reading.text.slice(reading.spanOf(site.callee))}(`;
  const ranges = parameters.map((parameter, index): { label: [number, number] } => {
    label += index > 0 ? ', ' : '';
    const start = label.length;
    label += home.text.slice(home.spanOf(parameter)).replace(/\s+/g, ' ');
    return { label: [start, label.length] };
  });
  const rest = parameters.findIndex((parameter) => parameter.rest);
  return {
    signatures: [{ label: `${label})`, parameters: ranges, documentation: note }],
    activeSignature: 0,
    activeParameter: rest < 0 ? site.argument : Math.min(rest, site.argument),
  };
}

/** Whether nothing is written yet at a place where an argument could start. */
function awaitsArgument(reading: Reading, offset: number): boolean {
  const { text, tokens } = reading;
  const after = text.slice({ start: offset, end: text.lineAround(offset).end });
  const before = tokens[reading.indexAt(offset - 1)];
  return /^\s*(?:$|[),\]}#])/.test(after) && reading.isCodeAt(offset) && !ENDS_OPERAND[before?.kind ?? Kind.Space];
}

/** The innermost call among whose arguments the cursor stands. A function's body is not among them. */
function callAt(reading: Reading, offset: number): CallSite | undefined {
  const nodes = reading.nodesAt(offset);
  for (let index = nodes.length - 1; index > 0; index--) {
    const [call, chain] = [nodes[index], nodes[index - 1]];
    if (chain.type === 'Function' && call === chain.body) return undefined;
    if (call.type !== 'Call' || chain.type !== 'Chain' || call.piped) continue;
    const { start, end } = reading.spanOf(call);
    if (!call.implicit && (offset <= start || offset >= end)) continue;
    const argument = call.args.filter((each) => {
      const last = reading.spanOf(each).end;
      return last < offset && /[,\n]/.test(reading.text.slice({ start: last, end: offset }));
    }).length;
    return { call, argument, callee: chain.links[chain.links.indexOf(call) - 1] ?? chain.head };
  }
  return undefined;
}

type Declared = Found<Tree.FunctionLiteral> & { nameAt: number };

function functionCalledBy({ library }: Session, names: Names, callee: Tree.Node): Declared | undefined {
  if (callee.type !== 'Identifier' && callee.type !== 'Member') return undefined;
  const { start } = names.reading.spanOf(callee);
  const occurrence = names.at(start);
  const definition = occurrence && library.definitionOf(occurrence.meaning, names);
  const use = !definition && names.members.at(start);
  const found = definition
    ? { names: definition.names, what: definition.declaration }
    : use && declarationOfMember(library, names, use);
  if (!found) return undefined;
  let value = valueOf(library, found.names, found.what.value);
  if (value?.what.type === 'Class') {
    const builder = membersOfValue(library, value).find(({ what }) => what.name === 'constructor');
    if (builder?.what.value) value = { names: builder.names, what: builder.what.value };
  }
  if (value?.what.type !== 'Function') return undefined;
  return { names: value.names, what: value.what, nameAt: value.names === found.names ? found.what.start : 0 };
}
