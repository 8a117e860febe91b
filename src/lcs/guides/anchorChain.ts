// A sketch counts shared grams, so a short stretch that is equal outweighs a long one that is only faintly related.
// This guide weighs a stretch by its length instead: it takes at most one anchor, a shared gram that is unique in A,
// from each block of B, and finds the longest chain of them.
import type { Algorithm } from '../algorithm';
import { AlignmentBuilder, EMPTY_ALIGNMENT, RANGE_SIZE, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { huntSzymanski } from '../exact/huntSzymanski';
import { Subproblem } from '../sequences/subproblem';
import { extendAnchors } from './anchors';
import { digestOf, GramSampler, type GramSample } from './gramSampler';

/** One gram in `SCALE` is sampled, whatever the size of the files. */
const SCALE = 8;
const BLOCK_COUNT = 4096;
/** Anchors of one related stretch drift apart by less than this share of the lines between them. */
const MAX_DRIFT = 1 / 16;
const MIN_ANCHORS_IN_LINE = 4;
/** Each sampled gram costs a mispredicted branch and a cache miss. */
const SAMPLED_GRAM_WORK = 10;
const [ABSENT, REPEATED] = [0, -1];

/** Grams of `gramLength` lines must be long enough to match hardly anywhere by chance. */
export function anchorChainGuide(gramLength: number): Algorithm {
  return (problem, budget, random) => {
    const anchors = findAnchors(problem, new GramSampler(gramLength, SCALE, random), budget);

    const inOrderOfA = Int32Array.from(anchors.keys()).sort((one, other) => anchors[one].a - anchors[other].a);
    const chain = new Subproblem(
      { symbols: inOrderOfA, positions: inOrderOfA.map((anchor) => anchors[anchor].a) },
      { symbols: Int32Array.from(anchors.keys()), positions: Int32Array.from(anchors, ({ b }) => b) },
      anchors.length,
    );
    const longest = chain.lift(huntSzymanski(chain, budget) ?? EMPTY_ALIGNMENT);
    return extendAnchors(problem, withoutOutliers(longest), budget);
  };
}

/** Drops anchors that share a diagonal with too few neighbours. They match by chance, and would bend the guide. */
function withoutOutliers({ ranges }: Alignment): Alignment {
  const continuesLine = (at: number): boolean => {
    const [down, across] = [ranges[at] - ranges[at - RANGE_SIZE], ranges[at + 1] - ranges[at + 1 - RANGE_SIZE]];
    return Math.abs(down - across) <= across * MAX_DRIFT;
  };
  const builder = new AlignmentBuilder();
  for (let start = 0, end; start < ranges.length; start = end) {
    for (end = start + RANGE_SIZE; end < ranges.length && continuesLine(end);) end += RANGE_SIZE;
    if (end - start < MIN_ANCHORS_IN_LINE * RANGE_SIZE) continue;
    for (let at = start; at < end; at += RANGE_SIZE) builder.add(ranges[at], ranges[at + 1]);
  }
  return builder.finish();
}

/** For each block of B, the first sampled gram that A has once. No two start at the same line of A. */
function findAnchors({ a, b }: Problem, sampler: GramSampler, budget: Budget): { a: number; b: number }[] {
  const [fromA, { positions, hashes }] = sampler.sample([a, b], budget);
  if (!budget.spend((fromA.hashes.length + hashes.length) * SAMPLED_GRAM_WORK)) return [];
  const inA = new GramTable(fromA);
  const anchors = new Map<number, number>();
  const blockLines = Math.ceil(b.length / BLOCK_COUNT);
  for (let gram = 0, nextBlock = 0; gram < hashes.length; gram++) {
    const j = positions[gram];
    const i = j < nextBlock ? -1 : inA.positionOf(hashes[gram]);
    if (i < 0 || anchors.has(i) || !a.subarray(i, i + sampler.length).every((line, at) => line === b[j + at])) continue;
    anchors.set(i, j);
    nextBlock = j - (j % blockLines) + blockLines;
  }
  return Array.from(anchors, ([a, b]) => ({ a, b }));
}

/** Where grams start, by hash. A gram whose slot is taken by another is left out, which only costs an anchor. */
class GramTable {
  /** Pairs of a hash and its gram's start plus one. */
  private readonly slots: Int32Array;
  private readonly bits: number;

  constructor({ positions, hashes }: GramSample) {
    this.bits = 32 - Math.clz32(hashes.length + (hashes.length >> 1) + 1);
    const slots = (this.slots = new Int32Array(2 << this.bits));
    for (let gram = 0; gram < hashes.length; gram++) {
      const at = 2 * digestOf(hashes[gram], this.bits);
      if (slots[at + 1] === ABSENT) {
        slots[at] = hashes[gram];
        slots[at + 1] = positions[gram] + 1;
      } else if (slots[at] === hashes[gram]) {
        slots[at + 1] = REPEATED;
      }
    }
  }

  /** Negative unless the gram occurs just once. */
  positionOf(hash: number): number {
    const at = 2 * digestOf(hash, this.bits);
    return this.slots[at] === hash ? this.slots[at + 1] - 1 : -1;
  }
}
