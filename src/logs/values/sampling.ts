// Which pairs of lines are read: an even sample of each template, and those most likely to hold an outlier.
import type { Alignment } from '../../lcs/alignment';
import { grouped } from '../../support/counting';
import type { TextFile } from '../../text/lines/textFile';
import type { SideName } from '../../text/sides';
import type { LogPair } from '../logPair';
import { linePairsOf, type Pairing } from './linePairs';

/** The even sample, over all templates and of any one. */
const MAX_PAIRS = 8000;
const MAX_PAIRS_OF_TEMPLATE = 200;

/** Templates beyond this many are not looked at. */
const MAX_TEMPLATES = 50_000;

/** In a longer log, finding the longest lines would take longer than all the rest. */
const MAX_MEASURED_LINES = 200_000;

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** A power of two. */
const RECENT_SLOTS = 1024;

/** In indexes of counted lines. */
export interface LinePair extends Record<SideName, number> {
  readonly pairing: Pairing;
}

export interface TemplateSample {
  readonly template: number;
  /** The pairs with this template, sampled or not, and how many of them are changed lines. */
  readonly pairCount: number;
  readonly changedCount: number;
  /** In the order of their lines. */
  readonly pairs: readonly LinePair[];
}

class Tally implements TemplateSample {
  pairCount = 0;
  changedCount = 0;
  pairs: LinePair[] = [];
  private passed = 0;
  private taken = 0;
  private due = 0;
  /** Of the pairs that were passed over, those with each run's longest line: a huge number has more digits. */
  longestA?: LinePair;
  longestB?: LinePair;
  lengthA = 0;
  lengthB = 0;

  constructor(readonly template: number) {}

  /** Whether the next pair is in the even sample. Its place in each step varies, or a period in the log could hide. */
  takesNext(quota: number): boolean {
    if (this.passed++ < this.due && this.pairCount > quota) return false;
    const step = ++this.taken + ((this.taken * GOLDEN_RATIO) % 1);
    this.due = Math.floor((step * this.pairCount) / quota);
    return true;
  }
}

export function samplePairs(pair: LogPair, alignment: Alignment): { samples: TemplateSample[]; limits: string[] } {
  const { templates, problem } = pair;
  if (!templates) return { samples: [], limits: [] };
  const forEachStretch = linePairsOf(problem, alignment, pair.masks.plan.isLog ? templates : undefined);
  const tallies = new Map<number, Tally>();
  // Most logs repeat a few templates, and a look-up for each line would take longer than all the rest.
  const recent = new Array<Tally | undefined>(RECENT_SLOTS).fill(undefined);
  const tallyAt = (indexB: number): Tally | undefined => {
    const template = templates[problem.b[indexB]];
    const slot = (template >>> 16) & (RECENT_SLOTS - 1);
    if (recent[slot]?.template === template) return recent[slot];
    if (!tallies.has(template) && tallies.size < MAX_TEMPLATES) tallies.set(template, new Tally(template));
    return (recent[slot] = tallies.get(template));
  };

  let unseen = 0;
  forEachStretch((_, bStart, length, pairing) => {
    for (let b = bStart; b < bStart + length; b++) {
      const tally = tallyAt(b);
      if (!tally) unseen++;
      else {
        tally.pairCount++;
        if (pairing === 'changed') tally.changedCount++;
      }
    }
  });
  const samples = [...tallies.values()];
  const quota = quotaFor(samples);
  const measuresLines = problem.b.length <= MAX_MEASURED_LINES;
  forEachStretch((aStart, bStart, length, pairing) => {
    for (let a = aStart, b = bStart; b < bStart + length; a++, b++) {
      const tally = tallyAt(b);
      if (!tally) continue;
      if (tally.takesNext(quota) || (pairing === 'changed' && tally.changedCount <= quota))
        tally.pairs.push({ a, b, pairing });
      else if (measuresLines) {
        const lengthA = lengthOf(pair.a, a);
        const lengthB = lengthOf(pair.b, b);
        if (lengthA > tally.lengthA) [tally.lengthA, tally.longestA] = [lengthA, { a, b, pairing }];
        if (lengthB > tally.lengthB) [tally.lengthB, tally.longestB] = [lengthB, { a, b, pairing }];
      }
    }
  });
  for (const { pairs, longestA, longestB } of samples) {
    if (longestA) pairs.push(longestA);
    if (longestB && longestB.b !== longestA?.b) pairs.push(longestB);
    pairs.sort((x, y) => x.b - y.b);
  }
  const limit = `Values were not compared in ${grouped(unseen)} pairs of lines, beyond the first ${grouped(MAX_TEMPLATES)} wordings.`;
  return { samples, limits: unseen > 0 ? [limit] : [] };
}

function lengthOf(file: TextFile, index: number): number {
  const line = file.counted.lineOf(index);
  return file.offsetOf(line + 1) - file.offsetOf(line);
}

/** What rare templates leave of the limit goes to the frequent ones. */
function quotaFor(tallies: readonly Tally[]): number {
  let quota = MAX_PAIRS_OF_TEMPLATE;
  const total = (): number => tallies.reduce((sum, { pairCount }) => sum + Math.min(pairCount, quota), 0);
  while (quota > 1 && total() > MAX_PAIRS) quota >>= 1;
  return quota;
}
