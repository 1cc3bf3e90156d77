import { parseExpressionAt, type ObjectExpression, type Property } from 'acorn';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const valueAt = (json: unknown, path: string[]): unknown =>
  path.reduce((value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined), json);

/**
 * Sets a value in the text of a JSON object, or removes it if it is undefined, and leaves every other character as it is.
 * What lies on the path must be an object, or missing.
 */
export function editJson(text: string, path: string[], value: unknown): string {
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const lineAt = (depth: number): string => newline + indent.repeat(depth);
  const spell = (json: unknown, depth: number): string =>
    JSON.stringify(json, null, indent).replaceAll('\n', lineAt(depth));
  const splice = (start: number, end: number, added: string): string => text.slice(0, start) + added + text.slice(end);

  function edit(object: ObjectExpression, depth: number): string {
    const members = object.properties as Property[];
    const index = members.findLastIndex(({ key }) => 'value' in key && key.value === path[depth]);
    const member = members[index];
    if (member && depth < path.length - 1) return edit(member.value as ObjectExpression, depth + 1);
    if (value === undefined) {
      if (!member) return text;
      if (members.length === 1) return splice(object.start, object.end, '{}');
      return index > 0 ? splice(members[index - 1].end, member.end, '') : splice(member.start, members[1].start, '');
    }
    if (member) return splice(member.value.start, member.value.end, spell(value, depth + 1));
    const nested = path.slice(depth + 1).reduceRight((inner, key) => ({ [key]: inner }), value);
    const added = `${lineAt(depth + 1)}${JSON.stringify(path[depth])}: ${spell(nested, depth + 1)}`;
    const last = members.at(-1);
    return last
      ? splice(last.end, last.end, `,${added}`)
      : splice(object.start + 1, object.end - 1, added + lineAt(depth));
  }
  return edit(parseExpressionAt(text, 0, { ecmaVersion: 'latest' }) as ObjectExpression, 0);
}
