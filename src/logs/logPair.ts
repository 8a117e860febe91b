import type { TextOptions } from '../text/options';
import type { TextPair } from '../text/textPair';
import type { Masks } from './masks/masks';

/** What it takes to read a pair as two runs of a program. Any thread can put one together. */
export interface LogPair extends Pick<TextPair, 'a' | 'b' | 'problem'> {
  readonly masks: Masks;
  /** What it was read under. */
  readonly options: TextOptions;
  /** For each symbol, a hash of its line in which values count alike, but for those that can decide a severity. Missing if no mask applies. */
  readonly templates?: Int32Array;
  readonly precedents?: Precedents;
}

const LOG_NAME = /\.log\b[^/\\]*$/i;

/** Whether to look for errors. That hides nothing, so unlike masks it needs no more than the user's word or a name. */
export function isReadAsLog({ a, b, masks, options }: LogPair): boolean {
  return masks.plan.isLog || Boolean(options.errorPatterns?.length) || [a, b].some(({ name }) => LOG_NAME.test(name));
}

/** What further good runs, beside A, have shown to be usual. Plain data, so that it can cross threads. */
export interface Precedents {
  /** For each counted line of B, a `Precedent`. */
  readonly linesOfB: Uint8Array;
  /** By `seriesKey`: the places whose values set good runs apart too, and the most that they did. */
  readonly unsteady: ReadonlyMap<string, number>;
}

/** What a good run has of a line. A higher one says more. */
export const Precedent = { none: 0, wording: 1, line: 2 } as const;
