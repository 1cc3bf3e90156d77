/** The most pressing first. */
export const TOPICS = {
  tools: 'Still names CoffeeScript or rewc:',
  modules: 'Has `import` or `export` as CommonJS, which --format esm or preserve would keep:',
  eval: 'Uses eval, which sees other names and declarations now:',
  class: 'A class that stays a function:',
  var: 'Declared with var:',
  collects: 'Returns the values of its last loop, which may not be meant:',
  counts: 'Counts up or down, as its ends decide:',
};

export interface Note {
  topic: keyof typeof TOPICS;
  file: string;
  line: number;
  detail?: string;
}
