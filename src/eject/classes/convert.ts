// Writes a class of CoffeeScript 1 as a real one. What is not a method follows it as statements.
import { between, enclosed, type Edits, type Part } from '../syntax/edits.js';
import { parentOf, type Node, type Script, type Span } from '../syntax/parse.js';
import { findAll, findOwn, isName, isOfCall, isThis, keywordsOf, pathOf, signatureStart } from '../syntax/queries.js';
import { scopesOf } from '../syntax/scopes.js';
import type { Pass } from '../tidy/pass.js';
import { superMentionsIn } from './body.js';
import { hasDefaultMaker, superCallAt, type OldClass } from './shape.js';

export const convertClasses =
  (classes: OldClass[]): Pass =>
  (script, edits, { loose, words }) => {
    const taken = new Set<string>();
    for (const old of classes) {
      convert(old, script, edits, taken);
      for (const start of superMentionsIn(old)) {
        const found = superCallAt(start);
        if (!found) continue;
        const { call, member, isApplied } = found;
        const [, first] = call.arguments;
        const key = member ? between(member.object.end, member.end) : '';
        edits.replace(call, 'super', key, isApplied ? '(...' : '(', first ? between(first.start, call.end) : ')');
      }
      // The helper's function has no `length`.
      for (const node of loose ? findOwn(old.maker, ({ type }) => type === 'CallExpression') : []) {
        const helper = node.type === 'CallExpression' ? pathOf(node.callee) : '';
        if (node.type === 'CallExpression' && /^bind\d*$/.test(helper) && (helper !== 'bind' || !words.has(helper)))
          edits.replace(node, node.arguments[0], '.bind(this)');
      }
    }
  };

function convert(old: OldClass, script: Script, edits: Edits, taken: Set<string>): void {
  const { name, call, wrapper, parent } = old;
  const { members, statements } = sort(old, script, edits);
  const braces = (heritage: Node | undefined): Part[] => [
    `class ${name}`,
    ...(heritage ? [' extends ', ...enclosed(heritage)] : []),
    ' {',
    ...members,
    '\n}',
  ];
  const holder = parentOf(call);
  const isFree = !parent || ![parent, ...findAll(parent, () => true)].some((each) => isName(each, name));
  if (isFree && canLeaveWrapper(old, script, taken)) {
    const statement = parentOf(holder);
    if (holder.type === 'VariableDeclarator' && declaresSame(old))
      return void edits.replace(statement, ...braces(parent), ...statements);
    if (old.statements.length === 0) return void edits.replace(call, ...enclosed(...braces(parent)), ...statements);
    const isStatement = holder.type === 'AssignmentExpression' && statement.type === 'ExpressionStatement';
    if (isStatement && /^(?:exports|module|this)\./.test(pathOf(holder.left)) && claim(name, old, script, taken))
      return void edits.replace(statement, ...braces(parent), ...statements, '\n', holder.left, ` = ${name};`);
  }
  edits.replace(wrapper.body, '{', ...braces(wrapper.params[0]), ...statements, `\nreturn ${name};}`);
}

function declaresSame({ call, name }: OldClass): boolean {
  const declaration = parentOf(parentOf(call));
  if (declaration.type !== 'VariableDeclaration' || declaration.kind !== 'const') return false;
  return declaration.declarations.length === 1 && isName(declaration.declarations[0].id, name);
}

/** Whether a name of the class's body can be declared beside the class, as no other code has it. */
function claim(name: string, { wrapper }: OldClass, script: Script, taken: Set<string>): boolean {
  const scopes = scopesOf(script);
  if (taken.has(name) || scopes.globals.has(name) || scopes.lookUp(name, parentOf(wrapper))) return false;
  taken.add(name);
  return true;
}

function canLeaveWrapper(old: OldClass, script: Script, taken: Set<string>): boolean {
  const { wrapper, statements, name } = old;
  const isTied = (node: Node): boolean => isThis(node) || isOfCall(node) || node.type === 'ReturnStatement';
  const isHoisted = (node: Node): boolean =>
    node.type === 'FunctionDeclaration' || (node.type === 'VariableDeclaration' && node.kind === 'var');
  if (statements.some((each) => isHoisted(each) || findOwn(each, isTied).length > 0)) return false;
  const scopes = scopesOf(script);
  if ((scopes.of(wrapper.params[0])?.uses.length ?? 1) > 1) return false;
  const own = scopes.variables.filter(({ scope }) => scope === wrapper.body).map((each) => each.name);
  return own.every((each) => each === name || claim(each, old, script, taken));
}

/** Each statement takes along the comments above it and beside it. */
function sort(old: OldClass, { code }: Script, edits: Edits): { members: Part[]; statements: Part[] } {
  const { wrapper, maker, methods, scaffolding } = old;
  const members: Part[] = [];
  const statements: Part[] = [];
  let from = wrapper.body.start + 1;
  for (const statement of wrapper.body.body) {
    const lineEnd = Math.min(code.indexOf('\n', statement.end) >>> 0, wrapper.end);
    const end = edits.commentsIn(between(statement.end, lineEnd)).at(-1)?.end ?? statement.end;
    const [above, beside] = [between(from, statement.start), between(statement.end, end)];
    const method = methods.find((each) => each.statement === statement);
    const rest = (node: typeof maker | NonNullable<typeof method>['value']): Span =>
      between(signatureStart(node, code), node.end);
    if (method) {
      const { target, isStatic, value } = method;
      members.push(above, isStatic ? 'static ' : '', keywordsOf(value, ''), target.property, rest(value), beside);
    } else if (statement === maker && !hasDefaultMaker(old)) members.push(above, 'constructor', rest(maker), beside);
    else if (statement !== maker && !scaffolding.includes(statement)) statements.push(between(from, end));
    else for (const comment of edits.commentsIn(between(from, end))) members.push('\n', comment);
    from = end;
  }
  for (const comment of edits.commentsIn(between(from, wrapper.end))) members.push('\n', comment);
  return { members, statements: statements.length > 0 ? ['\n', ...statements, '\n'] : [] };
}
