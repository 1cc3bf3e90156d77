import type { ProjectSettings } from '../../build/settings/settings.js';

/** Laid over the project's settings. `format` is `esm` unless it is given here. */
export type PluginOptions = Pick<
  ProjectSettings,
  | 'format'
  | 'std'
  | 'define'
  | 'headers'
  | 'compileTimeCode'
  | 'jsxRuntime'
  | 'backend'
  | 'edition'
  | 'coffee'
  | 'style'
  | 'cache'
  | 'cacheDir'
>;
