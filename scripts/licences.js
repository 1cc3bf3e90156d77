import { readdirSync, readFileSync } from 'node:fs';

/** The licences of the packages in one of esbuild's bundles. */
export function licencesOf({ inputs }) {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const textIn = (folder) =>
    readFileSync(`${folder}/${readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))}`, 'utf8');
  return [...folders]
    .sort()
    .map((folder) => `${folder.split('node_modules/').at(-1)}\n\n${textIn(folder)}`)
    .join('\n\n');
}
