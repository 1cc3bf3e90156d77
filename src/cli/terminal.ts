import { fstatSync, writeSync } from 'node:fs';
import { codeOf } from '../host/disk.js';

/** Standard output or standard error. Node's streams take milliseconds to set up, so only a terminal gets one. */
export class Channel {
  constructor(private readonly name: 'stdout' | 'stderr') {}

  private get descriptor(): number {
    return this.name === 'stdout' ? 1 : 2;
  }

  get isTerminal(): boolean {
    return fstatSync(this.descriptor).isCharacterDevice() && process[this.name].isTTY;
  }

  get hasColor(): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR) return false;
    if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
    return TERM !== 'dumb' && this.isTerminal;
  }

  /** Writes all of it before returning. A reader that has gone away, as `head` does, is no error. */
  write(content: string | Uint8Array): void {
    if (this.isTerminal) return void process[this.name].write(content);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    for (let done = 0; done < bytes.length;) {
      try {
        done += writeSync(this.descriptor, bytes, done);
      } catch (error) {
        if (codeOf(error) === 'EPIPE') return;
        if (codeOf(error) !== 'EAGAIN') throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      }
    }
  }
}

export const stdout = new Channel('stdout');
export const stderr = new Channel('stderr');
