import type { TextPair } from '../text/textPair';
import type { Masks } from './masks/masks';

/** What it takes to read a pair as two runs of a program. Any thread can put one together. */
export interface LogPair extends Pick<TextPair, 'a' | 'b' | 'problem'> {
  readonly masks: Masks;
  /** For each symbol, a hash of its line in which all values count alike. Missing if no mask applies. */
  readonly templates?: Int32Array;
}
