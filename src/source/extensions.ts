/** The endings of source files, in the order that an extensionless specifier tries them. */
export const SOURCE_EXTENSIONS = ['.coffee', '.litcoffee', '.coffee.md'] as const;

export const HEADER_EXTENSION = '.h.coffee';

export const sourceExtensionOf = (path: string): string | undefined =>
  SOURCE_EXTENSIONS.find((extension) => path.endsWith(extension));

export const isSource = (path: string): boolean => sourceExtensionOf(path) !== undefined;

export const isHeader = (path: string): boolean => path.endsWith(HEADER_EXTENSION);

export const isLiterate = (path: string): boolean => path.endsWith('.litcoffee') || path.endsWith('.coffee.md');

/** The path with `extension` in place of its source ending. Any other path comes back as it is. */
export function replaceSourceExtension(path: string, extension: string): string {
  const ending = sourceExtensionOf(path);
  return ending ? path.slice(0, -ending.length) + extension : path;
}
