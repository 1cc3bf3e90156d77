import { yaml as parseYaml, yamls } from '../std/yaml.js';
import { packageOf } from './package.js';

export const yaml = packageOf({ parse: (text: string): unknown => parseYaml(text) ?? null, string: yamls });
