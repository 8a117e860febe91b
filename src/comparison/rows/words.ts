import { forEachRange } from '../../lcs/alignment';
import { Budget } from '../../lcs/budget';
import { myers } from '../../lcs/exact/myers';
import type { TextOptions } from '../../text/options';
import type { Span } from '../../text/spans';
import type { SideName } from '../../text/sides';

/** Consecutive letters and digits, consecutive whitespace, or one other character. */
export interface Word {
  readonly start: number;
  readonly end: number;
  /** Equal for words that compare as equal. */
  readonly key: string;
}

/** Each ideograph is a word, since such scripts put no spaces between words. */
const WORD = /(?:(?!\p{Ideographic})[\p{L}\p{M}\p{N}_])+|\s+|./gsu;

/** The work allowed for one pair of lines. It aligns about 140 differing words, more than anyone reads one by one. */
const MAX_WORK = 10_000;

/** The words that count in a comparison: none that is masked, and no whitespace that is ignored. */
export function wordsOf(
  text: string,
  masked: readonly Span[],
  { ignoreCase, whitespace = 'keep' }: TextOptions,
): Word[] {
  const words: Word[] = [];
  let from = 0;
  for (const [maskStart, maskEnd] of [...masked, [text.length, text.length]]) {
    for (const word of text.slice(from, maskStart).match(WORD) ?? []) {
      const start = from;
      const end = (from += word.length);
      const isEdge = end === text.length || (start === 0 && whitespace === 'trim');
      if (!isSpace(word) || whitespace === 'keep')
        words.push({ start, end, key: ignoreCase ? word.toLowerCase() : word });
      else if (whitespace !== 'ignore' && !isEdge) words.push({ start, end, key: whitespace === 'trim' ? word : ' ' });
    }
    from = maskEnd;
  }
  return words;
}

/**
 * The spans that differ between two lines. If there are too many to align, all between the common prefix and suffix.
 */
export function differingSpans(a: readonly Word[], b: readonly Word[]): Record<SideName, Span[]> {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head].key === b[head].key) head++;
  while (head + tail < shorter && a[a.length - 1 - tail].key === b[b.length - 1 - tail].key) tail++;
  const [restA, restB] = [a, b].map((words) => words.slice(head, words.length - tail));

  const symbols = new Map<string, number>();
  const symbolOf = ({ key }: Word): number => symbols.get(key) ?? symbols.set(key, symbols.size).size - 1;
  const sides = { a: new Int32Array(restA.map(symbolOf)), b: new Int32Array(restB.map(symbolOf)) };
  const alignment = myers({ ...sides, alphabetSize: symbols.size }, new Budget({ work: MAX_WORK }));

  const [matchedA, matchedB] = [restA, restB].map(({ length }) => new Uint8Array(length));
  if (alignment) {
    forEachRange(alignment, (aStart, bStart, length) => {
      matchedA.fill(1, aStart, aStart + length);
      matchedB.fill(1, bStart, bStart + length);
    });
  }
  return { a: unmatchedSpans(restA, matchedA), b: unmatchedSpans(restB, matchedB) };
}

/** A space between two changed words joins them, so that a changed phrase reads as one. */
function unmatchedSpans(words: readonly Word[], matched: Uint8Array): Span[] {
  const spans: Span[] = [];
  words.forEach(({ start, end, key }, at) => {
    const joins = isSpace(key) && matched[at - 1] === 0 && matched[at + 1] === 0;
    if (matched[at] && !joins) return;
    const last = spans.at(-1);
    if (last?.[1] === start) last[1] = end;
    else spans.push([start, end]);
  });
  return spans;
}

function isSpace(word: string): boolean {
  return word.trim() === '';
}
