import { createContext, Script, type Context } from 'node:vm';
import { InputError } from '../support/inputError';
import type { TextOptions } from './options';
import type { Span } from './spans';

/** The time that a pattern may take for one batch of lines. A well-behaved pattern needs a few milliseconds. */
const TIME_LIMIT_MILLISECONDS = 1500;

/** The time limit grows with the text, so that a huge line does not exceed it. */
const CHARACTERS_PER_EXTRA_MILLISECOND = 20_000;

/** JavaScript would silently read `[[:digit:]]` as an ordinary character class and a `]`. */
const POSIX_CLASS = /\[:(alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit):\]/;

/** A regular expression from the user, which may be invalid or never finish. */
export class Pattern {
  private readonly regex: RegExp;

  constructor(
    readonly source: string,
    ignoreCase = false,
  ) {
    if (POSIX_CLASS.test(source))
      throw new InputError(`invalid pattern /${source}/: POSIX classes are not supported; use \\d, \\w, \\s or [a-z]`);
    try {
      this.regex = compile(source, ignoreCase ? 'gsi' : 'gs');
    } catch (error) {
      throw new InputError(`invalid pattern /${source}/: ${(error as Error).message.split(': ').pop()}`);
    }
  }

  /** Keeps those of `indexes` whose lines the pattern does not match. */
  reject(lines: readonly string[], indexes: readonly number[]): number[] {
    return this.withTimeLimit(lines, () => indexes.filter((index) => lines[index].search(this.regex) < 0));
  }

  /** Has no time limit of its own: see `withTimeLimit`. */
  occursIn(text: string): boolean {
    this.regex.lastIndex = 0;
    return this.regex.test(text);
  }

  /** The non-empty matches in a line. Has no time limit of its own. */
  spansIn(line: string): Span[] {
    this.regex.lastIndex = 0;
    const matches = Array.from(line.matchAll(this.regex), ({ index, 0: found }): Span => [index, index + found.length]);
    return matches.filter(([start, end]) => start < end);
  }

  /** Adds the non-empty matches in each line to that line's spans. */
  addSpans(lines: readonly string[], spans: (Span[] | undefined)[]): void {
    const { regex } = this;
    this.withTimeLimit(lines, () =>
      lines.forEach((line, index) => {
        regex.lastIndex = 0;
        for (let match; (match = regex.exec(line));) {
          if (match[0]) (spans[index] ??= []).push([match.index, regex.lastIndex]);
          else regex.lastIndex += (line.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
        }
      }),
    );
  }

  /** The end of each match in a line, empty matches included. Has no time limit of its own. */
  endsIn(line: string): number[] {
    this.regex.lastIndex = 0;
    return Array.from(line.matchAll(this.regex), ({ index, 0: found }) => index + found.length);
  }

  /** Runs work on some lines, and throws an `InputError` that names the pattern if that takes too long. */
  withTimeLimit<Result>(lines: readonly string[], work: () => Result): Result {
    const characters = lines.reduce((sum, line) => sum + line.length, 0);
    try {
      return runWithin(TIME_LIMIT_MILLISECONDS + Math.floor(characters / CHARACTERS_PER_EXTRA_MILLISECOND), work);
    } catch (error) {
      const { code, name } = error as NodeJS.ErrnoException;
      if (code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' && name !== 'RangeError') throw error;
      throw new InputError(`the pattern /${this.source}/ backtracks too much and was stopped; simplify its repeats`);
    }
  }
}

export interface Patterns {
  readonly masks: readonly Pattern[];
  readonly shows: readonly Pattern[];
  readonly ignores: readonly Pattern[];
  readonly errors: readonly Pattern[];
  readonly nonErrors: readonly Pattern[];
}

/** Throws an `InputError` that names the first invalid pattern. */
export function compilePatterns(options: TextOptions): Patterns {
  const { strict, maskPatterns, showPatterns, ignoreLines, errorPatterns, notErrorPatterns, ignoreCase } = options;
  // An empty entry in a list of settings would ignore every line.
  const compileAll = (sources: readonly string[] = []): Pattern[] =>
    strict ? [] : sources.filter(Boolean).map((source) => new Pattern(source, ignoreCase));
  return {
    masks: compileAll(maskPatterns),
    shows: compileAll(showPatterns),
    ignores: compileAll(ignoreLines),
    errors: compileAll(errorPatterns),
    nonErrors: compileAll(notErrorPatterns),
  };
}

/** Finds the matches in a line on screen. A pattern that is too slow throws once, and is skipped from then on. */
export function spanFinder(patterns: readonly Pattern[]): (text: string) => Span[] {
  const usable = new Set(patterns);
  return (text) => {
    const spans: Span[] = [];
    for (const pattern of usable) {
      try {
        pattern.addSpans([text], [spans]);
      } catch (error) {
        usable.delete(pattern);
        throw error;
      }
    }
    return spans;
  };
}

/** The source of a regular expression that matches exactly this text. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Tries Unicode mode first, which `\p{L}` needs. That mode rejects common forms such as `\-` and a bare `]`. */
function compile(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, `${flags}u`);
  } catch (error) {
    if (/\\p\{/i.test(source)) throw error;
    return new RegExp(source, flags);
  }
}

let sandbox: { readonly script: Script; readonly context: Context } | undefined;

/** Runs `work` inside a `vm` script, whose timeout is the only way to interrupt a regular expression on this thread. */
function runWithin<Result>(timeout: number, work: () => Result): Result {
  sandbox ??= { script: new Script('work()'), context: createContext() };
  sandbox.context.work = work;
  try {
    return sandbox.script.runInContext(sandbox.context, { timeout }) as Result;
  } finally {
    sandbox.context.work = undefined;
  }
}
