import type { Content } from '../compiled.js';

/** A file that a build wants in the output folder. */
export type Output = {
  path: string;
  /** The file that it is made from, which errors about it name. */
  source: string;
  /** See `Written`. */
  owners: string[];
} & ({ content: Content; executable: boolean } | { copy: { digest: string; mode: number } });

export const digestOfOutput = (output: Output): string => ('copy' in output ? output.copy : output.content).digest;

/** What the output folder should come to hold. */
export interface Plan {
  outputs: Output[];
  /** Files and folders that could not be built, whose earlier outputs stay. */
  failed: string[];
}
