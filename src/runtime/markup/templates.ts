// What the output of `using MARKUP` loads.
export { partlyTrusted, trusted } from './escape.js';
export { attributed, constant, element } from './folded.js';
export { render } from './render.js';
export { words } from './vocabulary.js';
