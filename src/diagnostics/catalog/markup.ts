import { defineError, defineWarning } from '../define.js';

export const contentInVoid = defineError('RW701', 'A void element is given content.', (name: string) => ({
  message: `<${name}> cannot have content`,
  help: 'write the content after it, or give it as an attribute',
}));

export const badTagName = defineError('RW702', 'The name given to `tag` is not valid.', (name: string) => ({
  message: `${JSON.stringify(name)} is not a valid name for a tag`,
  help: "the name comes first and alone, as in: tag 'user-card', '.wide', -> ...",
}));

export const unknownDoctype = defineError('RW703', 'There is no such doctype.', (name: string, known: string[]) => ({
  message: `there is no doctype '${name}'`,
  help: `use one of ${known.join(', ')}`,
}));

export const yieldInTemplate = defineError('RW704', 'A template uses `yield` as CoffeeKup did.', () => ({
  message: "'yield' makes this function a generator, which would write no markup",
  help: "use 'capture' to get markup as a string, and 'raw' to write it",
}));

export const markupAsValue = defineWarning('RW705', 'A tag is used as the content of another.', (name: string) => ({
  message: `'${name}' writes its markup at once, before the tag that it is passed to`,
  help: `put it in a function: -> ${name} ...`,
}));

export const serverNameInClient = defineWarning(
  'RW706',
  'Client code uses a variable of the template.',
  (name: string) => ({
    message: `this code runs in the browser, where the template's '${name}' does not exist`,
    help: `pass the value in a data attribute, or write window.${name} for the browser's own`,
  }),
);

export const emptyPage = defineError('RW710', 'A page neither exports a template nor writes markup.', () => ({
  message: 'this page exports no template and writes no markup',
  help: "write 'export default ->' above its tags, or put them at the top level",
}));

export const renderFailed = defineError(
  'RW711',
  'A page throws while it is rendered.',
  (reason: string, lacksDirective: boolean) => ({
    message: `cannot render the page: ${reason}`,
    ...(lacksDirective && { help: "for tags to be functions, start the file with 'using MARKUP'" }),
  }),
);

export const malformedPageData = defineError(
  'RW712',
  'The data for a page is not valid YAML or JSON.',
  (reason: string) => `the data is not valid YAML or JSON: ${reason}`,
);

export const scalarPageData = defineError('RW713', 'The data for a page is a single value.', () => ({
  message: 'the data is a single value, so it has no names for the page to read',
  help: "write each value under a name, as in 'title: Home'",
}));
