import type { LogPair } from '../../logs/logPair';
import { hiddenSpanFinder } from '../../logs/masks/hiddenSpans';
import { compilePatterns } from '../../text/patterns';
import type { LineRef } from '../../text/sides';
import { hunkAt, hunkCount, type Hunks } from '../changes/hunks';
import { MAX_PAIRED_LENGTH, NO_WORDS, vocabularyOf, type Vocabulary } from '../rows/counterparts';
import { PairedHunks } from '../rows/pairedHunks';
import { LineKind, type LineKinds } from './lineKinds';

/** The most changed lines of B that are searched for a similar line. */
export const MAX_PAIRED_LINES = 10_000;

/**
 * Marks a new and a gone line as updated if the view pairs them as similar. `hunks` are in indexes of counted lines.
 * Returns how many lines of B were not searched.
 */
export function markSimilarLines(pair: LogPair, hunks: Hunks, kinds: LineKinds): number {
  const hiddenIn = hiddenSpanFinder(compilePatterns(pair.options), pair.masks);
  const readVocabulary = ({ side, line: index }: LineRef): Vocabulary => {
    if (kinds[side][index] !== LineKind.lone) return NO_WORDS;
    const line = pair[side].counted.lineOf(index);
    const [{ text }] = pair[side].readLines(line, line + 1, MAX_PAIRED_LENGTH);
    return vocabularyOf(text, hiddenIn(text), pair.options);
  };
  const pairing = new PairedHunks(hunks, readVocabulary);
  const pairs: [a: number, b: number][] = [];
  let searched = 0;
  for (let hunk = 0; hunk < hunkCount(hunks); hunk++) {
    const { aStart, aEnd, bStart, bEnd } = hunkAt(hunks, hunk);
    for (let line = bStart; line < bEnd && aStart < aEnd; line++) {
      if (kinds.b[line] !== LineKind.lone || searched++ >= MAX_PAIRED_LINES) continue;
      const counterpart = pairing.counterpartOf(hunk, { side: 'b', line });
      if (counterpart !== undefined) pairs.push([counterpart, line]);
    }
  }
  for (const [a, b] of pairs) if (kinds.a[a] === LineKind.lone) kinds.a[a] = kinds.b[b] = LineKind.updated;
  return Math.max(0, searched - MAX_PAIRED_LINES);
}
