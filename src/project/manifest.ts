/** The fields of a `package.json`, of which a damaged one has none. */
export function manifestFrom(text: string | undefined): Record<string, unknown> {
  try {
    return Object(JSON.parse(text ?? '{}')) as Record<string, unknown>;
  } catch {
    return {};
  }
}
