// Checks settings against the JSON Schema that ships with rewc, so that editors and the build always agree.
import { unknownSetting, wrongSetting } from '../../diagnostics/catalog/build.js';
import type { Problem } from '../../diagnostics/define.js';
import { nearest } from '../../diagnostics/nearest.js';
import { loadPackage } from '../../source/load-package.js';
import type { ProjectSettings } from './settings.js';

/** The keywords that the schema uses. */
interface Rule {
  type?: string | string[];
  enum?: (string | number)[];
  items?: Rule;
  additionalProperties?: Rule;
  minLength?: number;
  minimum?: number;
  pattern?: string;
  default?: unknown;
}

export interface SettingProblem {
  /** The setting that is wrong, or none if it is the whole. */
  key?: string;
  problem: Problem;
}

/** What other tools call our settings. */
const SYNONYMS = new Map(
  Object.entries({
    paths: 'src source sources input inputs include files rootDir srcDir',
    outDir: 'output dest',
    ignore: 'exclude',
    sourceMap: 'map maps',
  }).flatMap(([name, others]) => others.split(' ').map((other): [string, string] => [other, name])),
);

const loadRules = (): Record<string, Rule> =>
  loadPackage<{ properties: Record<string, Rule> }>('../schema/rewc.schema.json').properties;

const typeOf = (value: unknown): string => (Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value);

export function findProblems(settings: unknown): SettingProblem[] {
  if (typeOf(settings) !== 'object') return [{ problem: wrongSetting('the settings', 'a mapping of names to values') }];
  const rules = loadRules();
  const known = Object.keys(rules).filter((name) => name !== '$schema');
  return Object.entries(settings as object).flatMap(([key, value]): SettingProblem[] => {
    if (value === undefined) return [];
    if (!Object.hasOwn(rules, key)) {
      return [{ key, problem: unknownSetting(key, SYNONYMS.get(key) ?? nearest(key, known), known) }];
    }
    return value === null || obeys(value, rules[key])
      ? []
      : [{ key, problem: wrongSetting(`\`${key}\``, describe(rules[key])) }];
  });
}

/** Gives settings that have no problems the one form that the build reads. */
export function normalize(settings: object): ProjectSettings {
  const rules = loadRules();
  const entries = Object.entries(settings).filter(([key, value]) => value != null && key !== '$schema');
  return Object.fromEntries(
    entries.map(([key, value]) => {
      if (rules[key].items) return [key, [value].flat()];
      if (!rules[key].additionalProperties) return [key, value];
      return [key, Object.fromEntries(Object.entries(value as object).map(([name, text]) => [name, String(text)]))];
    }),
  ) as ProjectSettings;
}

function obeys(value: unknown, rule: Rule): boolean {
  if (rule.enum) return rule.enum.includes(value as string);
  if (rule.type === 'integer') return Number.isInteger(value) && Number(value) >= (rule.minimum ?? -Infinity);
  if (![rule.type].flat().includes(typeOf(value))) return false;
  if (typeof value === 'string')
    return value.length >= (rule.minLength ?? 0) && new RegExp(rule.pattern ?? '').test(value);
  const inner = rule.items ?? rule.additionalProperties;
  return !inner || Object.values(value as object).every((each) => obeys(each, inner));
}

function describe(rule: Rule): string {
  if (rule.enum) return `${rule.enum.slice(0, -1).join(', ')} or ${rule.enum.at(-1)}`;
  if (rule.items) return 'a string or a list of strings';
  if (rule.additionalProperties) return 'a mapping of names to strings, numbers or booleans';
  if (rule.type === 'integer') return `a whole number, at least ${rule.minimum}`;
  if (rule.type === 'boolean') return 'true or false';
  return rule.default ? `a string such as ${String(rule.default)}` : 'a string that is not empty';
}
