export type Paint = (text: string) => string;

const STYLES = { strong: '1', faint: '2', error: '1;31', warning: '1;33', note: '1;36', help: '1;32' };

export type Palette = Record<keyof typeof STYLES, Paint>;

export function paletteFor(color: boolean): Palette {
  const paints = Object.entries(STYLES).map(([name, style]): [string, Paint] => [
    name,
    (text) => (color ? `\x1b[${style}m${text}\x1b[0m` : text),
  ]);
  return Object.fromEntries(paints) as Palette;
}

/** Spells out the characters that a terminal would hide or obey. Line breaks, tabs and emoji joiners stay. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t]|(?<=\P{ASCII})\u200d)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return `<U+${hex.padStart(4, '0')}>`;
  });
}

/** How many cells of a terminal the text fills. */
export function widthOf(text: string): number {
  const visible = text.replace(/[\p{Mn}\p{Me}\u200d]/gu, '');
  const wide = /[\p{Emoji_Presentation}\p{Script=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu;
  return [...visible].length + (visible.match(wide)?.length ?? 0);
}
