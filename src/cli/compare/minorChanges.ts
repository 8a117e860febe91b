// The changes that `-B` and `-I` leave out of a diff.
import { linesOf, type Hunk } from '../../comparison/changes/hunks';
import { Pattern } from '../../text/patterns';
import { SIDE_NAMES } from '../../text/sides';
import type { TextPair } from '../../text/textPair';

/** A change that holds a longer line is never left out. */
const MAX_LINE_LENGTH = 1024 * 1024;

const LINES_PER_BATCH = 256;

/** As in diff, a change is minor if each of its lines matches one of the patterns. */
export function minorChangeTest(
  pair: TextPair,
  sources: readonly string[],
  ignoreCase = false,
): (hunk: Hunk) => boolean {
  const patterns = sources.map((source) => new Pattern(source, ignoreCase));
  return (hunk) =>
    SIDE_NAMES.every((side) => {
      const { start, endExclusive } = linesOf(hunk, side);
      for (let first = start; first < endExclusive; first += LINES_PER_BATCH) {
        const lines = pair[side].readLines(first, Math.min(first + LINES_PER_BATCH, endExclusive), MAX_LINE_LENGTH);
        const texts = lines.map(({ text }) => text);
        const unmatched = patterns.reduce((left, pattern) => pattern.reject(texts, left), [...texts.keys()]);
        if (unmatched.length > 0 || lines.some(({ clipped }) => clipped)) return false;
      }
      return true;
    });
}
