import type { TextOptions } from '../text/options';
import type { TextPair } from '../text/textPair';
import type { Masks } from './masks/masks';

/** A pair of texts, with all that is needed to read them as two runs of a program. Any thread can build one. */
export interface LogPair extends Pick<TextPair, 'a' | 'b' | 'problem'> {
  readonly masks: Masks;
  /** The options with which the files were read. */
  readonly options: TextOptions;
  /**
   * For each symbol, a hash of its line that ignores values, except those that can decide a severity. Missing if no
   * mask applies.
   */
  readonly templates?: Int32Array;
  readonly otherGoodRuns?: OtherGoodRuns;
}

const LOG_NAME = /\.log\b[^/\\]*$/i;

/** Whether to look for errors. Unlike masking, that hides nothing, so an error pattern or a `.log` name is enough. */
export function isReadAsLog({ a, b, masks, options }: LogPair): boolean {
  return masks.plan.isLog || Boolean(options.errorPatterns?.length) || [a, b].some(({ name }) => LOG_NAME.test(name));
}

/** What good runs other than A show to be normal. Plain data, so that it can cross threads. */
export interface OtherGoodRuns {
  /** For each counted line of B, a `SeenInGoodRun`. */
  readonly linesOfB: Uint8Array;
  /**
   * By `seriesKey`: the values that differ even between good runs, each with the highest score of such a difference.
   */
  readonly noiseScores: ReadonlyMap<string, number>;
}

/** How much of a line some good run has: nothing, its wording, or the very line. Ordered, so that `>=` works. */
export const SeenInGoodRun = { none: 0, wording: 1, line: 2 } as const;
