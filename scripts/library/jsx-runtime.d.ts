// JSX that no framework has types for. A component's properties are checked, and a tag may have any.
export namespace JSX {
  type Element = unknown;
  type ElementType = unknown;
  interface IntrinsicElements {
    [tag: string]: unknown;
  }
  interface IntrinsicAttributes {
    key?: unknown;
    children?: unknown;
  }
}
