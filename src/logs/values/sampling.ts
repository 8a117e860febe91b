// Picks the pairs of lines whose values are read.
//
// The rule: every template gets an even sample, so that one line of settings is found among millions. All templates
// have the same quota, which shrinks until the total fits. A template's changed lines are all read if they fit its
// quota. In a log that is not too long, so is its longest line in each run, since a huge number has more digits.
import type { Alignment } from '../../lcs/alignment';
import { formatCount } from '../../support/counting';
import type { TextFile } from '../../text/lines/textFile';
import type { SideName } from '../../text/sides';
import type { LogPair } from '../logPair';
import { linePairsOf, type Pairing } from './linePairs';

/** The size of the even sample: in total, and for any one template. */
const MAX_PAIRS = 8000;
const MAX_PAIRS_OF_TEMPLATE = 200;

/** Templates beyond this many are not looked at. */
const MAX_TEMPLATES = 50_000;

/** Longest lines are looked for only in logs up to this length. Beyond it, that would take longer than all the rest. */
const MAX_MEASURED_LINES = 200_000;

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** The size of a direct-mapped cache of templates. It must be a power of two. */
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

class TemplateSampler implements TemplateSample {
  pairCount = 0;
  changedCount = 0;
  pairs: LinePair[] = [];
  private passed = 0;
  private taken = 0;
  private due = 0;
  /** Among the pairs outside the sample, the one with the longest line of each run. */
  longestA?: LinePair;
  longestB?: LinePair;
  lengthA = 0;
  lengthB = 0;

  constructor(readonly template: number) {}

  /**
   * Whether the next pair is sampled. The offset within each step varies, so as not to lock onto a period in the log.
   */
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
  const samplers = new Map<number, TemplateSampler>();
  // Most logs repeat a few templates, and a `Map` look-up for each line would take longer than all the rest.
  const recent = new Array<TemplateSampler | undefined>(RECENT_SLOTS).fill(undefined);
  const samplerAt = (indexB: number): TemplateSampler | undefined => {
    const template = templates[problem.b[indexB]];
    const slot = (template >>> 16) & (RECENT_SLOTS - 1);
    if (recent[slot]?.template === template) return recent[slot];
    if (!samplers.has(template) && samplers.size < MAX_TEMPLATES) samplers.set(template, new TemplateSampler(template));
    return (recent[slot] = samplers.get(template));
  };

  let unseen = 0;
  forEachStretch((_, bStart, length, pairing) => {
    for (let b = bStart; b < bStart + length; b++) {
      const sampler = samplerAt(b);
      if (!sampler) unseen++;
      else {
        sampler.pairCount++;
        if (pairing === 'changed') sampler.changedCount++;
      }
    }
  });
  const samples = [...samplers.values()];
  const quota = quotaFor(samples);
  const measuresLines = problem.b.length <= MAX_MEASURED_LINES;
  forEachStretch((aStart, bStart, length, pairing) => {
    for (let a = aStart, b = bStart; b < bStart + length; a++, b++) {
      const sampler = samplerAt(b);
      if (!sampler) continue;
      if (sampler.takesNext(quota) || (pairing === 'changed' && sampler.changedCount <= quota))
        sampler.pairs.push({ a, b, pairing });
      else if (measuresLines) {
        const lengthA = lengthOf(pair.a, a);
        const lengthB = lengthOf(pair.b, b);
        if (lengthA > sampler.lengthA) [sampler.lengthA, sampler.longestA] = [lengthA, { a, b, pairing }];
        if (lengthB > sampler.lengthB) [sampler.lengthB, sampler.longestB] = [lengthB, { a, b, pairing }];
      }
    }
  });
  for (const { pairs, longestA, longestB } of samples) {
    if (longestA) pairs.push(longestA);
    if (longestB && longestB.b !== longestA?.b) pairs.push(longestB);
    pairs.sort((x, y) => x.b - y.b);
  }
  const limit = `Values were not compared in ${formatCount(unseen)} pairs of lines, beyond the first ${formatCount(MAX_TEMPLATES)} wordings.`;
  return { samples, limits: unseen > 0 ? [limit] : [] };
}

function lengthOf(file: TextFile, index: number): number {
  const line = file.counted.lineOf(index);
  return file.offsetOf(line + 1) - file.offsetOf(line);
}

/** The most pairs to read of each template. What rare templates do not use goes to the frequent ones. */
function quotaFor(samplers: readonly TemplateSampler[]): number {
  let quota = MAX_PAIRS_OF_TEMPLATE;
  const total = (): number => samplers.reduce((sum, { pairCount }) => sum + Math.min(pairCount, quota), 0);
  while (quota > 1 && total() > MAX_PAIRS) quota >>= 1;
  return quota;
}
