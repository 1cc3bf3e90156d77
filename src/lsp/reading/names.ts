import { Kind } from '../../tokenizer/token.js';
import { touches } from '../workspace/text.js';
import type { Place } from '../workspace/workspace.js';
import { Keys } from './keys.js';
import { Members } from './members.js';
import { Modules } from './modules.js';
import type { Meaning, Occurrence } from './occurrence.js';
import type { Reading } from './reading.js';
import { Variables } from './variables.js';

/** Every name of a file whose meaning is known without types, those of its included code too. */
export class Names {
  readonly variables: Variables;
  readonly modules: Modules;
  readonly keys: Keys;
  readonly occurrences: Occurrence[];
  private foundMembers: Members | undefined;
  private readonly declarations: Map<string, Occurrence>;

  constructor(readonly reading: Reading) {
    this.variables = new Variables(reading);
    this.modules = new Modules(reading, this.variables);
    this.keys = new Keys(reading);
    this.occurrences = [...this.keys.occurrences, ...this.variables.occurrences, ...this.modules.occurrences];
    const declared = this.occurrences.filter(
      ({ role, meaning }) => role === 'declaration' && meaning.home === reading.path,
    );
    this.declarations = new Map(declared.reverse().map((each) => [`${each.meaning.kind} ${each.meaning.id}`, each]));
  }

  get members(): Members {
    return (this.foundMembers ??= new Members(this.reading));
  }

  /** The name that a cursor is on. Of two that meet there, the one that starts there. */
  at(offset: number): Occurrence | undefined {
    const here = this.occurrences.filter(
      (each) => each.path === this.reading.path && !each.isHidden && touches(each, offset),
    );
    return here.find(({ end }) => offset < end) ?? here[0];
  }

  declarationOf({ kind, id }: Meaning): Occurrence | undefined {
    return this.declarations.get(`${kind} ${id}`);
  }

  /** The places where a name stands in a type, or in anything else that the parser erases. */
  erasedMentionsOf(name: string): Place[] {
    const { path, tokens } = this.reading;
    return tokens
      .filter(
        ({ kind, text, start }) =>
          (kind === Kind.Identifier || kind === Kind.Property) &&
          text === name &&
          !this.at(start) &&
          !this.members.at(start),
      )
      .map(({ start, end }) => ({ path, start, end }));
  }

  get exports(): Occurrence[] {
    return [...this.declarations.values()].filter(({ meaning }) => meaning.kind === 'export').reverse();
  }
}
