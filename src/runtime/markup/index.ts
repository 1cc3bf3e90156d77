// The module '#markup'.
export { builder } from './builder.js';
export { render } from './render.js';
export { $$, View } from './view.js';
