// Notes on differences that are hard to see in the lines themselves, and on options that would help.
import { hideSpans, MAX_LINE_LENGTH } from '../../logs/entries/hiddenText';
import type { LogPair } from '../../logs/logPair';
import type { MaskInfo } from '../../logs/masks/catalog';
import { Masks } from '../../logs/masks/masks';
import { formatCount } from '../../support/counting';
import { groupBy } from '../../support/groupBy';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import type { TextPair } from '../../text/textPair';
import { masksFlag } from './candidates';
import { hintOn, type Search } from './hint';
import { hunkAt, hunkCount, linesOf, type Hunks } from './hunks';

type Pair = LogPair & Pick<TextPair, 'maskedSpans'>;

/** The notes rest on at most this many changed lines of each side, the first ones. */
const SAMPLED_LINES = 200;

/** `--split` is suggested where B has few changed lines and one of them is huge. */
const MIN_HUGE_BYTES = 5000;
const MAX_LINES_FOR_SPLIT_NOTE = 20;

interface ChangedLine {
  readonly line: number;
  readonly text: string;
  /** `text`, with a placeholder for each masked span. */
  readonly hidden: string;
}

type Changed = Record<SideName, readonly ChangedLine[]>;

/** Each note is a sentence. `hunks` are in the files' own line numbers. */
export function notesOnChanges(pair: Pair, hunks: Hunks, search: Search = {}): string[] {
  const [a, b] = SIDE_NAMES.map((side) => firstChangedLines(hunks, side));
  const changed = { a: readChanged(pair, 'a', a), b: readChanged(pair, 'b', b) };
  const lookalike = findLookalike(changed);
  const isHuge = (line: number): boolean => pair.b.offsetOf(line + 1) - pair.b.offsetOf(line) > MIN_HUGE_BYTES;
  return [
    lookalike !== undefined &&
      `Some lines differ only in Unicode normalisation or in kinds of space, such as line ${formatCount(lookalike + 1)} of B.`,
    a.length > 0 &&
      b.length <= MAX_LINES_FOR_SPLIT_NOTE &&
      b.some(isHuge) &&
      "A few huge lines differ. To compare them in pieces, cut them with --split ',' or the setting approxDiff.split.",
    noteOnDataMasks(pair, changed),
    hintOn(pair, hunks, search),
  ].filter((note) => typeof note === 'string');
}

function firstChangedLines(hunks: Hunks, side: SideName): number[] {
  const lines: number[] = [];
  for (let index = 0; index < Math.min(hunkCount(hunks), SAMPLED_LINES); index++) {
    const { start, endExclusive } = linesOf(hunkAt(hunks, index), side);
    for (let line = start; line < endExclusive && lines.length < SAMPLED_LINES; line++) lines.push(line);
  }
  return lines;
}

function readChanged(pair: Pair, side: SideName, lines: readonly number[]): ChangedLine[] {
  return lines.map((line) => {
    const text = pair[side]
      .sampleLine(line, MAX_LINE_LENGTH)
      .toString()
      .replace(/[\r\n]+$/, '');
    return { line, text, hidden: hideSpans(text, pair.maskedSpans(text)) };
  });
}

/** A line of B that looks like one of A's, and equals none. */
function findLookalike({ a, b }: Changed): number | undefined {
  const [texts, looks] = [new Set(a.map(({ hidden }) => hidden)), new Set(a.map(({ hidden }) => appearanceOf(hidden)))];
  return b.find(({ hidden }) => !texts.has(hidden) && looks.has(appearanceOf(hidden)))?.line;
}

/** Names the masks that were left off as data, if they would have hidden one of these changes. */
function noteOnDataMasks({ masks }: Pair, { a, b }: Changed): string | undefined {
  const unused = masks.list.filter(({ holdsData }) => holdsData);
  if (unused.length === 0) return undefined;
  const all = new Masks({
    ...masks.plan,
    exemptions: [],
    list: masks.list.map((mask) => (mask.holdsData ? { ...mask, active: true, holdsData: false } : mask)),
  });
  const maskedText = (text: string): string => hideSpans(text, all.spansOf(text));
  const textsOfA = new Set(a.map(({ text }) => text));
  const twins = groupBy([...textsOfA], maskedText);
  const differing = new Set<MaskInfo>();
  for (const { text } of b) {
    const twin = textsOfA.has(text) ? undefined : twins.get(maskedText(text))?.shift();
    if (twin === undefined) continue;
    for (const mask of unused)
      if (shownValuesOf(masks, mask, text) !== shownValuesOf(masks, mask, twin)) differing.add(mask);
  }
  if (differing.size === 0) return undefined;
  const named = unused.filter((mask) => differing.has(mask));
  const names = named.map(({ name }) => name).join(', ');
  return `Not masked, since both files repeat the same values, as data does: ${names}. To mask them, use ${masksFlag(masks, named)}.`;
}

function shownValuesOf(masks: Masks, { mask }: MaskInfo, text: string): string {
  const bytes = Buffer.from(text);
  const words = masks.wordsIn(bytes).filter((word) => word.mask === mask && !masks.hides(word));
  return words.map(({ start, end }) => bytes.toString('latin1', start, end)).join('\n');
}

/** Equal for texts that differ only in invisible format characters, kinds of space or Unicode normalisation. */
function appearanceOf(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .normalize();
}
