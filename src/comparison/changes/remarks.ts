// What a reader should be told of changes that the lines themselves do not show.
import { hideSpans, MAX_LINE_LENGTH } from '../../logs/cause/hiddenText';
import { grouped } from '../../support/counting';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import type { TextPair } from '../../text/textPair';
import { hunkAt, hunkCount, linesOf, type Hunks } from './hunks';

type Pair = Pick<TextPair, 'a' | 'b' | 'maskedSpans'>;

/** So many changed lines of each side are looked at. */
const SAMPLED_LINES = 200;

const MIN_HUGE_BYTES = 5000;
const MAX_FEW_LINES = 20;

/** Sentences. `hunks` are in lines. */
export function remarksOn(pair: Pair, hunks: Hunks): string[] {
  const [a, b] = SIDE_NAMES.map((side) => firstChangedLines(hunks, side));
  const lookalike = findLookalike(pair, { a, b });
  const isHuge = (line: number): boolean => pair.b.offsetOf(line + 1) - pair.b.offsetOf(line) > MIN_HUGE_BYTES;
  return [
    lookalike !== undefined &&
      `Some lines differ only in Unicode normalisation or in kinds of space, such as line ${grouped(lookalike + 1)} of B.`,
    a.length > 0 &&
      b.length <= MAX_FEW_LINES &&
      b.some(isHuge) &&
      "A few huge lines differ. To compare them in pieces, cut them with --split ',' or the setting approxDiff.split.",
  ].filter((remark) => remark !== false);
}

function firstChangedLines(hunks: Hunks, side: SideName): number[] {
  const lines: number[] = [];
  for (let index = 0; index < Math.min(hunkCount(hunks), SAMPLED_LINES); index++) {
    const { start, endExclusive } = linesOf(hunkAt(hunks, index), side);
    for (let line = start; line < endExclusive && lines.length < SAMPLED_LINES; line++) lines.push(line);
  }
  return lines;
}

/** A line of B that looks like one of A's, and equals none. */
function findLookalike(pair: Pair, changed: Record<SideName, number[]>): number | undefined {
  const [a, b] = SIDE_NAMES.map((side) =>
    changed[side].map((line) => {
      const text = pair[side]
        .sampleLine(line, MAX_LINE_LENGTH)
        .toString()
        .replace(/[\r\n]+$/, '');
      return hideSpans(text, pair.maskedSpans(text));
    }),
  );
  const [texts, looks] = [new Set(a), new Set(a.map(lookOf))];
  return changed.b.find((_, index) => !texts.has(b[index]) && looks.has(lookOf(b[index])));
}

function lookOf(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .normalize();
}
