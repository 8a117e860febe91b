import type { Problem } from '../lcs/alignment';
import type { TextFile } from './lines/textFile';
import type { Span } from './spans';

/** Two open files, and their lines as symbols: equal lines have equal symbols. */
export interface TextPair {
  readonly a: TextFile;
  readonly b: TextFile;
  /** Has no symbol for an ignored line: `a.counted.lineOf(index)` is the line of `problem.a[index]`. */
  readonly problem: Problem;
  /**
   * Sentences on how the two files were saved (compression, encoding, line ends), where that differs or was guessed.
   */
  readonly notes: readonly string[];
  /**
   * The spans that masks hide in a line, sorted and disjoint. Throws an `InputError` once for a pattern that is too
   * slow.
   */
  readonly maskedSpans: (text: string) => Span[];
}
