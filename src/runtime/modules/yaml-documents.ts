// Shared with the compiler, so that YAML means the same in settings, in imported data and at run time.
import type * as Yaml from 'js-yaml';

/** Nine lines of nested aliases stand for gigabytes, which whatever copies or prints the value would have to make. */
const MOST_ALIASED_CHARACTERS = 5_000_000;
/** An alias inside its own anchor has no size. It costs this much in each copy of what holds it. */
const SIZE_OF_CYCLE = 50_000;

/** Throws js-yaml's error if the text is wrong. */
export function documentsOf(source: string, yaml: typeof Yaml): unknown[] {
  const events = yaml.parseEvents(source, {});
  limitAliases(events, source, yaml);
  // `dump` writes bytes and sets with tags, and whatever it writes must be readable again.
  const schema = yaml.CORE_SCHEMA.withTags(yaml.mergeTag, yaml.binaryTag, yaml.setTag);
  return yaml.constructFromEvents(events, { source, schema });
}

function limitAliases(events: Yaml.Event[], source: string, { EVENT_ID, YAMLException }: typeof Yaml): void {
  const sizes = new Map<string, number>();
  const open: { anchor: string; start: number }[] = [];
  let [size, aliased] = [0, 0];
  for (const event of events) {
    const anchor = 'anchorStart' in event ? source.slice(event.anchorStart, event.anchorEnd) : '';
    if (event.type === EVENT_ID.ALIAS) {
      const added = sizes.get(anchor) ?? 1;
      size += added;
      if (!open.some((outer) => outer.anchor === anchor)) aliased += added;
      if (aliased <= MOST_ALIASED_CHARACTERS) continue;
      YAMLException.throwAt(source, event.anchorStart - 1, 'its aliases stand for more than 5 million characters');
    } else if (event.type === EVENT_ID.SCALAR) {
      const own = event.valueEnd - event.valueStart + 1;
      sizes.set(anchor, own);
      size += own;
    } else if (event.type === EVENT_ID.POP) {
      const closed = open.pop();
      if (closed) sizes.set(closed.anchor, size - closed.start);
    } else {
      sizes.set(anchor, SIZE_OF_CYCLE);
      open.push({ anchor, start: size++ });
    }
  }
}
