/** A type, described by a sample value. */
export class Type {
  constructor(
    readonly defaultValue: unknown,
    /** Whether an object may have only the sample's properties. */
    readonly strict = false,
  ) {}

  get type(): string {
    return kindOf(this.defaultValue);
  }
}

export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}
