import { parseExpressionAt, type ObjectExpression, type Property } from 'acorn';

export type Scripts = Record<string, string>;

const quote = JSON.stringify;

/** Adds scripts to the text of a package.json, leaving every character that is there as it is. */
export function addScripts(text: string, scripts: Scripts): string {
  const manifest = parseExpressionAt(text, 0, { ecmaVersion: 'latest' }) as ObjectExpression;
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const lineAt = (depth: number): string => newline + indent.repeat(depth);

  function append(object: ObjectExpression, depth: number, members: string[]): string {
    const last = object.properties.at(-1);
    const added = members.map((member) => lineAt(depth + 1) + member).join(',');
    if (last) return `${text.slice(0, last.end)},${added}${text.slice(last.end)}`;
    return text.slice(0, object.start + 1) + added + lineAt(depth) + text.slice(object.end - 1);
  }

  const members = Object.entries(scripts).map(([name, command]) => `${quote(name)}: ${quote(command)}`);
  const present = (manifest.properties as Property[]).findLast(({ key }) => 'value' in key && key.value === 'scripts');
  if (present) return append(present.value as ObjectExpression, 1, members);
  return append(manifest, 0, [`"scripts": {${members.map((member) => lineAt(2) + member).join(',')}${lineAt(1)}}`]);
}
