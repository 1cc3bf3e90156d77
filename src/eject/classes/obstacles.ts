// Which classes of CoffeeScript 1 must stay functions. Without `--loose`, a class changes only if its own file shows all
// that is done with it. With it, the ejected files are taken for the whole program, and classes are matched by name.
import { dirname, resolve } from 'node:path';
import { isStandardGlobal } from '../../backend/modern/globals.js';
import { parentOf, type Node, type Script } from '../syntax/parse.js';
import { callOf, findOwn, isName, isThis, isWritten, lastNameOf, memberOf, propertyOf } from '../syntax/queries.js';
import { scopesOf } from '../syntax/scopes.js';
import { isStrict, obstacleInBody, ownerOf, returnsValue, superMentionsIn } from './body.js';
import { keyOf, type OldClass } from './shape.js';
import { isClosed, keepsClass, keepsInstance, misuseOf, reflects } from './uses.js';

interface File {
  path: string;
  script: Script;
  classes: OldClass[];
}

const NEEDS_LOOSE = 'code that eject cannot see may tell the difference, which --loose disregards';

const stemOf = (path: string): string => path.replace(/(?:[\\/]index)?(?:\.[cm]?jsx?)?$/, '');

export const findObstacles = (files: File[], loose: boolean): Map<OldClass, string> =>
  new Survey(files, loose).obstacles;

class Survey {
  readonly obstacles = new Map<OldClass, string>();
  /** By each name of a class, and by the path of its file. */
  private readonly known = new Map<string, OldClass[]>();
  private readonly parents = new Map<OldClass, OldClass[]>();
  /** The mentions that a real class would not have. */
  private readonly internal = new Set<Node>();

  constructor(
    files: File[],
    private readonly loose: boolean,
  ) {
    for (const { path, classes } of files) for (const old of classes) this.register(old, path);
    for (const file of files)
      for (const old of file.classes) this.parents.set(old, old.parent ? this.meanings(old.parent, file) : []);
    for (const file of files) {
      for (const old of file.classes) this.stop([old], obstacleInBody(old, file.script, loose));
      for (const old of file.classes) this.checkAncestors(old, file);
      this.checkUses(file);
    }
    this.spread();
  }

  private register(old: OldClass, path: string): void {
    const holder = parentOf(old.call);
    const target = holder.type === 'AssignmentExpression' ? holder.left : 'id' in holder ? holder.id : null;
    for (const key of new Set([old.name, target ? lastNameOf(target) : '', stemOf(path)]))
      if (key) this.known.set(key, [...(this.known.get(key) ?? []), old]);
    const own = [...old.scaffolding.flatMap((each) => findOwn(each, () => true)), old.maker.id, old.parent];
    for (const start of superMentionsIn(old)) own.push(start.object, memberOf(start));
    for (const node of [...own, target]) if (node) this.internal.add(node);
  }

  /** The classes that some code may stand for. */
  private meanings(node: Node, file: File, depth = 0): OldClass[] {
    const load = (specifier: Node | undefined): OldClass[] =>
      specifier?.type === 'Literal' && String(specifier.value).startsWith('.')
        ? (this.known.get(stemOf(resolve(dirname(file.path), String(specifier.value)))) ?? [])
        : [];
    if (node.type === 'CallExpression') return isName(node.callee, 'require') ? load(node.arguments[0]) : [];
    const named = this.known.get(lastNameOf(node));
    const id = named || depth > 3 ? undefined : scopesOf(file.script).of(node)?.id;
    const source = id && parentOf(id);
    switch (source?.type) {
      case 'VariableDeclarator':
        return source.init ? this.meanings(source.init, file, depth + 1) : [];
      case 'Property':
        return this.known.get(lastNameOf(source.key)) ?? [];
      case 'ImportSpecifier':
        return this.known.get(lastNameOf(source.imported)) ?? [];
      case 'ImportDefaultSpecifier':
        return load((parentOf(source) as { source?: Node }).source);
      default:
        return named ?? [];
    }
  }

  private stop(classes: Iterable<OldClass>, reason: string | undefined): void {
    for (const old of classes) if (reason && !this.obstacles.has(old)) this.obstacles.set(old, reason);
  }

  private ancestorsOf(old: OldClass): Set<OldClass> {
    const all = new Set(this.parents.get(old));
    for (const each of all) for (const parent of this.parents.get(each) ?? []) all.add(parent);
    return all;
  }

  private childrenOf(old: OldClass): OldClass[] {
    return [...this.parents].flatMap(([child, parents]) => (parents.includes(old) ? child : []));
  }

  /** Version 1 ignores what a parent's constructor returns, and a real class takes it for `this`. */
  private checkAncestors(old: OldClass, { script }: File): void {
    const ancestors = [...this.ancestorsOf(old)];
    const isNative = ({ parent }: OldClass): boolean => parent?.type === 'Identifier' && isStandardGlobal(parent.name);
    if ([old, ...ancestors].some(isNative)) this.stop([old], 'it extends a built-in class');
    if (ancestors.some(returnsValue)) this.stop([old], 'the constructor of a parent returns a value');
    if (this.loose || !old.parent) return;
    const declared = scopesOf(script).of(old.parent);
    const isSure = (parent: OldClass): boolean => !!declared && parentOf(declared.id) === parentOf(parent.call);
    if (!this.parents.get(old)?.some(isSure)) this.stop([old], NEEDS_LOOSE);
  }

  private checkUses(file: File): void {
    const { script, classes } = file;
    const isOpen = !this.loose && !isClosed(script);
    const owners = new Map<Node | undefined, { old: OldClass; isStatic: boolean }>();
    for (const old of classes)
      for (const { value, isStatic } of [...old.methods, { value: old.maker, isStatic: false }])
        owners.set(value, { old, isStatic });

    for (const node of script.nodes) {
      const owner = isThis(node) ? owners.get(ownerOf(node)) : undefined;
      if (this.internal.has(node)) continue;
      if (owner?.isStatic) this.checkUse(node, [owner.old], script, isOpen);
      else if (owner && isOpen && !keepsInstance(node, script)) this.stop([owner.old], NEEDS_LOOSE);
      else if (node.type === 'MemberExpression' && propertyOf(node) === 'constructor' && !isWritten(node)) {
        const self = isThis(node.object) ? owners.get(ownerOf(node))?.old : undefined;
        this.checkUse(node, self ? [self] : this.loose ? [] : classes, script, isOpen);
      } else if (node.type === 'MemberExpression' || (node.type === 'Identifier' && scopesOf(script).of(node))) {
        this.checkUse(node, this.meanings(node, file), script, isOpen);
      }
      if (!this.loose) this.checkDetached(node, classes);
    }
    if (this.loose) return;
    if (reflects(script)) this.stop(classes, NEEDS_LOOSE);
    const isConfined = ({ call }: OldClass): boolean => {
      const declaration = parentOf(parentOf(call));
      const isConstant = declaration.type === 'VariableDeclaration' && declaration.kind === 'const';
      return (
        isConstant && parentOf(call).type === 'VariableDeclarator' && !parentOf(declaration).type.startsWith('Export')
      );
    };
    for (const old of classes) if (!isConfined(old)) this.stop([old], NEEDS_LOOSE);
  }

  private checkUse(use: Node, classes: OldClass[], script: Script, isOpen: boolean): void {
    if (classes.length === 0) return;
    this.stop(classes, misuseOf(use));
    // Version 1 copies a parent's properties once, and a real class keeps seeing them.
    const member = memberOf(use);
    if (member && isWritten(member)) {
      const children = classes.filter((old) => ownerOf(use) !== old.wrapper).flatMap((old) => this.childrenOf(old));
      this.stop(children, 'a property of its parent changes, which it would then see');
    }
    if (this.loose) return;
    const made = parentOf(use);
    if (!keepsClass(use) || (isOpen && made.type === 'NewExpression' && !keepsInstance(made, script)))
      this.stop(classes, NEEDS_LOOSE);
  }

  /** A method that is called apart from its object gets the global one for `this`, unless its code is strict. */
  private checkDetached(node: Node, classes: OldClass[]): void {
    const parent = parentOf(node);
    const isRead = node.type === 'MemberExpression' && !callOf(node) && !isWritten(node) && !memberOf(node);
    const key = isRead
      ? keyOf(node)
      : node.type === 'Property' && parent.type === 'ObjectPattern' && lastNameOf(node.key);
    if (!key) return;
    const has = ({ methods, call }: OldClass): boolean =>
      methods.some(({ target }) => keyOf(target) === key) && !isStrict(call);
    const isBinding = parent.type === 'CallExpression' && /^bind\d*$/.test(lastNameOf(parent.callee));
    if (!isBinding) this.stop(classes.filter(has), NEEDS_LOOSE);
  }

  /** A function cannot extend a real class. Without `--loose`, a family changes as a whole or not at all. */
  private spread(): void {
    for (const old of this.obstacles.keys()) {
      const reason = this.obstacles.get(old) === NEEDS_LOOSE ? NEEDS_LOOSE : undefined;
      this.stop(this.parents.get(old) ?? [], reason ?? `its child ${old.name} stays a function`);
      if (!this.loose) this.stop(this.childrenOf(old), NEEDS_LOOSE);
    }
  }
}
