// Names that Node, browsers and test runners provide.

const NAMES = `AbortController AbortSignal AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array Blob
  Boolean BroadcastChannel Buffer CustomEvent DOMException DataView Date Element Error EvalError Event EventTarget File
  FinalizationRegistry Float32Array Float64Array FormData Function HTMLElement Headers Int16Array Int32Array Int8Array Intl
  Iterator JSON Map Math MessageChannel MessagePort Node Number Object Promise Proxy RangeError ReadableStream
  ReferenceError Reflect RegExp Request Response Set SharedArrayBuffer String Symbol SyntaxError TextDecoder TextEncoder
  TransformStream TypeError URIError URL URLSearchParams Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap
  WeakRef WeakSet WebAssembly WebSocket Worker WritableStream XMLHttpRequest atob btoa cancelAnimationFrame clearImmediate
  clearInterval clearTimeout console crypto decodeURI decodeURIComponent document encodeURI encodeURIComponent escape fetch
  global globalThis isFinite isNaN localStorage navigator parseFloat parseInt performance process queueMicrotask
  requestAnimationFrame sessionStorage setImmediate setInterval setTimeout structuredClone unescape window`;

let known: ReadonlySet<string> | undefined;

export const isHostGlobal = (name: string): boolean => (known ??= new Set(NAMES.split(/\s+/))).has(name);
