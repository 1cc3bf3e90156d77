/** The interpreter whose reading of the language a program asks for. docs/editions.md has the differences. */
export type Edition = 'node' | 'rust';
