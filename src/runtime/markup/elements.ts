// What HTML says about each element. The compiler reads these tables too.

export const TAG_NAMES: readonly string[] = `a abbr address area article aside audio b base bdi bdo blockquote body br
  button canvas caption cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input ins kbd label legend li
  link main map mark math menu meta meter nav noscript object ol optgroup option output p param picture pre progress q
  rp rt ruby s samp script search section select selectedcontent slot small source span strong style sub summary sup
  svg table tbody td template textarea tfoot th thead time title tr track u ul var video wbr`.split(/\s+/);

/** How a browser reads an element's content. */
export type ElementKind =
  | 'ordinary'
  | 'void'
  /** White space counts, and a first line break is dropped. */
  | 'preformatted'
  /** Entities are not decoded. */
  | 'code'
  /** Read as text up to the end tag, even if that stands inside a nested script. */
  | 'opaque'
  /** SVG and MathML, where scripts and styles are read like any other element. */
  | 'foreign'
  /** HTML again, inside SVG. */
  | 'island';

export const VOID_NAMES: readonly string[] =
  'area base br col embed hr img input link meta param source track wbr'.split(' ');

const KINDS = new Map(
  Object.entries({
    void: VOID_NAMES.join(' '),
    preformatted: 'pre textarea',
    code: 'script style',
    opaque: 'iframe noembed noframes noscript title xmp',
    foreign: 'math svg',
    island: 'foreignobject',
  }).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind as ElementKind])),
);

export const kindOf = (name: string): ElementKind => KINDS.get(name.toLowerCase()) ?? 'ordinary';

export const isTagName = (name: unknown): name is string =>
  typeof name === 'string' && /^[a-z][\w.:\u00b7-\uffff-]*$/i.test(name);
