// A fixed list, so that the output does not depend on the Node that compiles.
const STANDARD =
  'AggregateError Array ArrayBuffer BigInt Boolean Buffer DataView Date Error EvalError Float32Array Float64Array ' +
  'Infinity Int16Array Int32Array Int8Array Intl JSON Map Math NaN Number Object Promise Proxy RangeError ' +
  'ReferenceError Reflect RegExp Set String Symbol SyntaxError TextDecoder TextEncoder TypeError URIError URL ' +
  'URLSearchParams Uint16Array Uint32Array Uint8Array WeakMap WeakRef WeakSet arguments clearImmediate clearInterval ' +
  'clearTimeout console decodeURI decodeURIComponent encodeURI encodeURIComponent isFinite isNaN parseFloat parseInt ' +
  'process queueMicrotask setImmediate setInterval setTimeout structuredClone undefined';

let names: Set<string> | undefined;

/** Whether Node has a global, other than those through which code reaches other code. */
export const isStandardGlobal = (name: string): boolean => (names ??= new Set(STANDARD.split(' '))).has(name);
