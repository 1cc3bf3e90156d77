import type { Severity } from './diagnostic.js';

/** A diagnostic that has no location yet. */
export interface Problem {
  severity: Severity;
  code: string;
  message: string;
  help?: string;
}

type Wording = string | { message: string; help?: string };

/** One kind of problem. Call it with the particulars; the docs list its `code` and `summary`. */
export interface Definition<Particulars extends unknown[]> {
  (...particulars: Particulars): Problem;
  severity: Severity;
  code: string;
  summary: string;
}

const define =
  (severity: Severity) =>
  <Particulars extends unknown[]>(
    code: string,
    summary: string,
    word: (...particulars: Particulars) => Wording,
  ): Definition<Particulars> => {
    const create = (...particulars: Particulars): Problem => {
      const wording = word(...particulars);
      return { severity, code, ...(typeof wording === 'string' ? { message: wording } : wording) };
    };
    return Object.assign(create, { severity, code, summary });
  };

export const defineError = define('error');
export const defineWarning = define('warning');
