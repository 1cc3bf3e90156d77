// Writes values much as Node's `util.inspect` does, so that a program prints the same here and on the command line.
const DEFAULT_DEPTH = 2;
const MOST_ITEMS = 100;
const LINE_WIDTH = 72;

export const inspect = (value: unknown, options?: { depth?: number | null }): string =>
  describe(value, [], options?.depth === null ? Infinity : (options?.depth ?? DEFAULT_DEPTH));

/** Node's `util.format`, which is how `console.log` joins its arguments. */
export function format(...values: unknown[]): string {
  const [template, ...rest] = values;
  if (typeof template !== 'string' || rest.length === 0) return values.map(plain).join(' ');
  const filled = template.replace(/%([sdifjoOc%])/g, (placeholder, letter: string) =>
    letter === '%' ? '%' : rest.length === 0 ? placeholder : CONVERSIONS[letter](rest.shift()),
  );
  return [filled, ...rest.map(plain)].join(' ');
}

const plain = (value: unknown): string => (typeof value === 'string' ? value : inspect(value));

const CONVERSIONS: Record<string, (value: unknown) => string> = {
  s: plain,
  d: (value) => inspect(typeof value === 'bigint' ? value : Number(value)),
  i: (value) => inspect(parseInt(String(value))),
  f: (value) => inspect(parseFloat(String(value))),
  j: (value) => JSON.stringify(value),
  o: inspect,
  O: inspect,
  c: () => '',
};

function describe(value: unknown, parents: object[], depth: number): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return describeFunction(value.name, Function.prototype.toString.call(value));
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (parents.includes(value)) return '[Circular]';
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof RegExp || value instanceof Error) return String(value);

  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? '[Object: null prototype]';
  if (parents.length > depth) return `[${name}]`;
  const inner = (item: unknown): string => describe(item, [...parents, value], depth);
  if (Array.isArray(value)) return enclose('[', listed(value, value.length, inner), ']');
  if (value instanceof Uint8Array)
    return enclose(`${name}(${value.length}) [`, listed(value, value.length, inner), ']');
  if (value instanceof Set) return enclose(`${name}(${value.size}) {`, listed(value, value.size, inner), '}');
  if (value instanceof Map) {
    const entries = listed(value, value.size, ([key, item]: unknown[]) => `${inner(key)} => ${inner(item)}`);
    return enclose(`${name}(${value.size}) {`, entries, '}');
  }
  const properties = Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, { enumerable }]) => enumerable)
    .map(
      ([key, { get, value }]) => `${/^[a-z_]\w*$/i.test(key) ? key : quote(key)}: ${get ? '[Getter]' : inner(value)}`,
    );
  return enclose(name === 'Object' ? '{' : `${name} {`, properties, '}');
}

function describeFunction(name: string, source: string): string {
  if (/^class\b/.test(source)) return `[class ${name || '(anonymous)'}]`;
  return name ? `[Function: ${name}]` : '[Function (anonymous)]';
}

function quote(text: string): string {
  const escaped = JSON.stringify(text);
  return text.includes("'") ? escaped : `'${escaped.slice(1, -1).replaceAll('\\"', '"')}'`;
}

function listed<Item>(items: Iterable<Item>, count: number, write: (item: Item) => string): string[] {
  const parts: string[] = [];
  for (const item of items) {
    if (parts.length === MOST_ITEMS) return [...parts, `... ${count - MOST_ITEMS} more items`];
    parts.push(write(item));
  }
  return parts;
}

function enclose(open: string, parts: string[], close: string): string {
  if (parts.length === 0) return open + close;
  const line = parts.join(', ');
  const isScalars = parts.every((part) => !/[\s:]/.test(part));
  if (isScalars || (line.length <= LINE_WIDTH && !line.includes('\n'))) return `${open} ${line} ${close}`;
  return `${open}\n  ${parts.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
}
