const MOST_LINES = 60;

export function codeBlock(code: string, language = 'coffeescript'): string {
  const lines = code.split('\n');
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), '…'].join('\n') : code;
  const fence = '`'.repeat(Math.max(2, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${shown}\n${fence}`;
}

export const paragraphs = (...parts: string[]): string => parts.filter(Boolean).join('\n\n');
