import {
  presetIndex,
  presetRefused,
  presetResult,
  presetThrew,
  presetTimeout,
} from '../diagnostics/catalog/phantom.js';
import type { Problem } from '../diagnostics/define.js';
import type { Span } from '../source/source-file.js';
import { SandboxTimeout, type Sandbox } from '../source/host.js';
import type { Token } from '../tokenizer/token.js';
import type { Declaration, Match } from './declarations.js';
import type { Input } from './input.js';
import { ALL_PRESETS_SECONDS, MILLISECONDS_PER_USE, PRESET_SECONDS } from './limits.js';
import type { Output } from './output.js';
import { DRIVER, DRIVER_NAME, PRESET_PARAMETERS, type PresetCall, type PresetReply } from './preset-driver.js';
import { groupHolding, groupTokens, textOf, type PresetToken } from './preset-tokens.js';
import type { Session } from './session.js';

/** What a preset asked for, in terms of the input's own tokens. */
export interface PresetOutcome {
  text: string;
  /** The key, and the tokens that `setIndex` took. */
  consumed: Token[];
  hooks: { after: Token[]; text: string }[];
  edits: { replaced: Token[]; text: string }[];
}

const describe = ({ type, parts }: PresetToken): [string, string] => [type, textOf(parts)];

/** Runs the presets of one file. They share a context, which no other file sees. */
export class Presets {
  private sandbox: Sandbox | undefined;
  private readonly fileGroups: PresetToken[];
  /** How many tokens of the output the sandbox has been sent. */
  private sent = 0;
  private lastUseIndex = -1;

  constructor(
    private readonly session: Session,
    private readonly input: Input,
    private readonly output: Output,
  ) {
    this.fileGroups = groupTokens(input.fileTokens);
  }

  run(match: Match, use: Span): PresetOutcome | Problem {
    const { session } = this;
    const { key, origin } = match.declaration;
    if (session.compilation.options.compileTimeCode === false) return presetRefused(key);
    if (this.lastUseIndex !== this.input.useIndex) session.presetMilliseconds -= MILLISECONDS_PER_USE;
    this.lastUseIndex = this.input.useIndex;
    const started = performance.now();
    const outcome = this.evaluate(match, use);
    session.presetMilliseconds += performance.now() - started;
    if (session.presetMilliseconds <= ALL_PRESETS_SECONDS * 1000) return outcome;
    return session.stop(presetTimeout(key, ALL_PRESETS_SECONDS, 'all the presets of a file'), use, origin);
  }

  private evaluate({ declaration, length }: Match, use: Span): PresetOutcome | Problem {
    const { key } = declaration;
    const { index, resume, inserted } = this.viewAt(length);
    const reply = this.call(declaration, use, { index, resume, inserted: inserted.map(describe) });
    if (reply.thrown !== undefined) return presetThrew(key, reply.thrown);
    if (reply.unusable) return presetResult(key, reply.unusable);

    const last = index + inserted.length + this.fileGroups.length - resume - 1;
    const reaches = (given: number): boolean => Number.isInteger(given) && given >= index && given <= last;
    const partsAt = (at: number): Token[] =>
      (inserted[at - index] ?? this.fileGroups[resume + at - index - inserted.length]).parts;

    // A loop that looks for the end of a line may well stop one past the last token.
    const lastIndex = Math.min(Number(reply.lastIndex), last);
    if (!reaches(lastIndex)) return presetIndex(key, 'setIndex', reply.lastIndex, index, last);
    const stray = reply.hooks.find(([at]) => !reaches(Number(at)));
    if (stray) return presetIndex(key, 'a hook', stray[0], index, last);
    return {
      text: reply.text,
      consumed: Array.from({ length: lastIndex - index + 1 }, (_, step) => partsAt(index + step)).flat(),
      hooks: reply.hooks.map(([at, text]) => ({ after: partsAt(Number(at)), text })),
      edits: reply.edits
        .filter(([at]) => at > lastIndex && reaches(at))
        .map(([at, text]) => ({ replaced: partsAt(at), text })),
    };
  }

  /** The key is one token, wherever it stands. What is left of its replacement or string follows, then the file. */
  private viewAt(keyLength: number): { index: number; resume: number; inserted: PresetToken[] } {
    const { input, fileGroups } = this;
    const { pending, fileIndex, fileTokens } = input;
    const lastRead = fileIndex + Math.max(keyLength - pending.length, 0) - 1;
    const resume = groupHolding(fileGroups, lastRead) + 1;
    const ahead = pending.concat(fileTokens.slice(fileIndex, fileGroups[resume]?.index));
    const key = ahead.slice(0, keyLength);
    const inserted = [{ ...groupTokens(key)[0], parts: key }, ...groupTokens(ahead.slice(keyLength))];
    return { index: groupHolding(fileGroups, input.useIndex), resume, inserted };
  }

  private call({ key, preset, origin }: Declaration, use: Span, view: Omit<PresetCall, 'code'>): PresetReply {
    const { session, output } = this;
    const call: PresetCall = { ...view, code: textOf(output.tokens.slice(this.sent)) };
    this.sent = output.tokens.length;
    const script = `${DRIVER_NAME}(${JSON.stringify(call)}, function (${PRESET_PARAMETERS}) {${preset}})`;
    try {
      this.sandbox ??= this.createSandbox();
      return JSON.parse(this.sandbox.run(script, PRESET_SECONDS * 1000) as string) as PresetReply;
    } catch (error) {
      if (error instanceof SandboxTimeout) session.stop(presetTimeout(key, PRESET_SECONDS, 'one match'), use, origin);
      // The driver catches what a preset throws, unless the preset has damaged the built-ins that it uses.
      return session.stop(presetThrew(key, 'an error that broke its context'), use, origin);
    }
  }

  /** The time to load a large file's tokens does not count against the first match. */
  private createSandbox(): Sandbox {
    const sandbox = this.session.compilation.host.createSandbox();
    sandbox.run(
      `${DRIVER_NAME} = ${DRIVER}(${JSON.stringify(this.fileGroups.map(describe))})`,
      ALL_PRESETS_SECONDS * 1000,
    );
    return sandbox;
  }
}
