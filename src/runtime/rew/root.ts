import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The folder in which rew's Rust edition keeps its data. */
export const rewRoot = (): string => resolve(process.env.REW_ROOT || join(homedir(), '.rew'));
