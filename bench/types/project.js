// One typed program in two languages. Each file imports from the one before it.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const FILES = 200;

function sourceOf(n, isCivet) {
  const pick = (coffee, civet) => (isCivet ? civet : coffee);
  const each = pick('in', 'of');
  const is = pick('=', ':=');
  const imports = `import { Store${n - 1}, total${n - 1} } from './part${n - 1}${pick('', '.civet')}'`;
  return `${pick('using TYPES', '')}
${n > 0 ? imports : ''}

export interface Item${n}
  id: number
  name: string
  price?: number
  tags: string[]

export class Store${n}
  items: Item${n}[] = []
  owner: string
  ${pick('constructor: (@owner: string) ->', 'constructor(@owner: string)')}

  ${pick('add: (name: string, price?: number): Item' + n + ' ->', 'add(name: string, price?: number): Item' + n)}
    item ${is} { id: @items.length, name, price, tags: name.split ' ' }
    @items.push item
    item

  ${pick('tagged: (tag: string): string[] ->', 'tagged(tag: string): string[]')}
    for item ${each} @items when item.tags.includes tag
      item.name.toUpperCase()

  ${pick('priceOf: (id: number): number ->', 'priceOf(id: number): number')}
    @items[id]?.price ${pick('?', '??')} 0

export total${n} ${is} (store: Store${n}): number ->
  sum ${pick('=', '.=')} 0
  for item ${each} store.items
    sum += store.priceOf item.id
  sum${n > 0 ? ` + total${n - 1} new Store${n - 1} store.owner` : ''}

export describe${n} ${is} (item: Item${n}): string ->
  switch item.tags.length
    when 0 then 'plain'
    when 1 then item.tags[0]
    else item.tags.join ', '
`;
}

export function createTypedProject(folder, ending) {
  mkdirSync(join(folder, 'src'));
  for (let n = 0; n < FILES; n++)
    writeFileSync(join(folder, `src/part${n}.${ending}`), sourceOf(n, ending === 'civet'));
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'preserve',
    skipLibCheck: true,
    noEmit: true,
    types: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  if (ending === 'civet') return folder;
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(
    fileURLToPath(new URL('../../node_modules/typescript-7', import.meta.url)),
    join(folder, 'node_modules/typescript-7'),
  );
  return folder;
}
