// A cold build of a project in the dialect, against its twin in plain CoffeeScript, and beside rew and Civet.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareWithOthers } from './cold-build/others.js';
import { REWC, scratchFolder, timeProcesses } from './support.js';

const FILES = 300;
const PARTS = 8;

const inDialect = (n) => `
function total${n}(items)
  sum = 0
  for item in items when item.count > ${n}
    sum += item.price * item.count
  sum |> Math.round

export class Basket${n}
  constructor(@owner)
    @items = []
  add(name, price, count = 1)
    const item = { name, price, count }
    @items.push item
    note "#{@owner} adds #{name}" if price > limit
    item
  describe()
    names := @items.map (item) -> item.name
    if names.length === 0 then 'empty' else "#{names.join ', '}: #{total${n} @items}"
`;

const inPlain = (n) => `
total${n} = (items) ->
  sum = 0
  for item in items when item.count > ${n}
    sum += item.price * item.count
  Math.round sum

export class Basket${n}
  constructor: (@owner) ->
    @items = []
  add: (name, price, count = 1) ->
    item = { name, price, count }
    @items.push item
    console.log "#{@owner} adds #{name}" if price > limit
    item
  describe: ->
    names = @items.map (item) -> item.name
    if names.length is 0 then 'empty' else "#{names.join ', '}: #{total${n} @items}"
`;

function createProject(opening, part) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'src'));
  writeFileSync(join(cwd, 'src/limits.coffee'), 'export limit = 100\n');
  const files = Array.from({ length: FILES }, (_, index) => join(cwd, `src/part${index}.coffee`));
  files.forEach((file, index) => {
    const parts = Array.from({ length: PARTS }, (_, each) => part(index * PARTS + each));
    writeFileSync(file, `${opening}\nimport { limit } from './limits'\n${parts.join('')}`);
  });
  const before = () => rmSync(join(cwd, 'dist'), { recursive: true, force: true });
  return { args: [REWC, 'build', '--no-cache', '--format', 'esm'], cwd, before, files };
}

export default function ({ quick, civet, rew }) {
  const projects = {
    plain: createProject('# Baskets.', inPlain),
    dialect: createProject('#declare "note" = print;', inDialect),
  };
  const { plain, dialect } = timeProcesses(projects, quick ? 1 : 7);
  console.log(
    `${FILES} files of the same length: plain ${plain.ms.toFixed(0)} ms, dialect ${dialect.ms.toFixed(0)} ms, ` +
      `${(dialect.ms / plain.ms).toFixed(2)} times`,
  );
  if (civet || rew) compareWithOthers(projects.dialect.files, { civet, rew }, projects.dialect.cwd, 'rewc');
}
