import type { TextPair } from '../text/textPair';
import type { Masks } from './masks/masks';

/** What it takes to read a pair as two runs of a program. Any thread can put one together. */
export interface LogPair extends Pick<TextPair, 'a' | 'b' | 'problem'> {
  readonly masks: Masks;
  /** For each symbol, a hash of its line in which all values count alike. Missing if no mask applies. */
  readonly templates?: Int32Array;
  readonly precedents?: Precedents;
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
