import type { Painting } from '../../documents/protocol.js';
import { sendToPage } from '../channel.js';
import type { Printer } from './printer.js';

const DEFAULT_SIDE = 320;
const LONGEST_SIDE = 2000;
const FRAME_MS = 30;

let count = 0;

function sideOf(given: unknown, name: string): number {
  const side = given ?? DEFAULT_SIDE;
  if (typeof side === 'number' && side >= 1 && side <= LONGEST_SIDE) return Math.round(side);
  throw new RangeError(`a canvas's ${name} must be a number from 1 to ${LONGEST_SIDE}, not ${String(side)}`);
}

/** The program draws in its own thread, and the page gets a copy of the pixels soon after each change. */
export function showCanvas(printer: Printer, values: unknown[]): OffscreenCanvasRenderingContext2D {
  const [width, height] = [sideOf(values[0], 'width'), sideOf(values[1], 'height')];
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser cannot draw in a worker');
  const canvas = count++;
  if (!printer.print('canvas', '', { width, height, canvas })) return context;

  const readPixels = context.getImageData.bind(context, 0, 0, width, height);
  let isChanged = false;
  const send = (): void => {
    isChanged = false;
    sendToPage({ kind: 'painting', canvas, pixels: readPixels() } satisfies Painting);
  };
  for (const name in context) {
    const method: unknown = Reflect.get(context, name);
    if (typeof method !== 'function') continue;
    const value = (...given: unknown[]): unknown => {
      if (!isChanged) setTimeout(send, FRAME_MS);
      isChanged = true;
      return Reflect.apply(method, context, given);
    };
    Object.defineProperty(context, name, { value, writable: true, configurable: true });
  }
  return context;
}
