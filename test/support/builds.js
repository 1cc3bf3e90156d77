export const BACKENDS = ['rewc', 'coffeescript'];

/** Each format through each back end. `type` is the package's. */
export const BUILDS = BACKENDS.flatMap((backend) => [
  { backend, format: 'cjs', type: 'commonjs' },
  { backend, format: 'esm', type: 'module' },
]);
