import { readGeneratorModule } from './package-source.js';

export type GeneratorModule = (exports: object, require: (path: string) => object, Error: unknown) => void;

/** One of the `coffeescript` package's modules as a function. The command's bundle holds these ready, in its code cache. */
export function generatorModule(name: 'nodes' | 'scope' | 'helpers'): GeneratorModule {
  return new Function('exports', 'require', 'Error', readGeneratorModule(name)) as GeneratorModule;
}
