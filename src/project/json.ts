import { parseYaml, type Parsed } from './yaml.js';

export function parseJson(text: string): Parsed {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    const [reason, position] = (error as Error).message.split(/(?: in JSON)? at position (\d+)|, (?:\.\.\.)?"[^]*/);
    // V8 gives no position for some errors, which YAML's parser mostly finds too.
    const asYaml = position ? undefined : parseYaml(text);
    return { reason, offset: asYaml && 'reason' in asYaml ? asYaml.offset : Number(position ?? 0) };
  }
}
