// A sketch counts shared runs, so a short stretch that is equal outweighs a long one that is only faintly related.
// This guide counts the lines that its anchors reach instead: one anchor for each block of B, however many it has.
import type { Algorithm } from '../algorithm';
import { AlignmentBuilder, EMPTY_ALIGNMENT, RUN_SIZE, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { huntSzymanski } from '../exact/huntSzymanski';
import { RunHasher } from '../sequences/runHashes';
import { Subproblem } from '../sequences/subproblem';
import { extendAnchors } from './anchors';

/** One run in 2³ is looked at, chosen by its hash, whatever the size of the files. */
const SAMPLE_BITS = 3;
const SAMPLE_MASK = (1 << SAMPLE_BITS) - 1;
const BLOCK_COUNT = 4096;
/** Anchors of one related stretch drift apart by less than this share of the lines between them. */
const MAX_DRIFT = 1 / 16;
/** A look into the table is a cache miss. */
const LOOKUP_WORK = 6;
const [ABSENT, REPEATED] = [0, -1];

/** Guides by runs of `runLength` lines, which must be long enough to match hardly anywhere by chance. */
export function reachGuide(runLength: number): Algorithm {
  return (problem, budget, random) => {
    const hasher = new RunHasher(runLength, random.below(2 ** 31));
    const inA = new RunTable(problem.a.length >> SAMPLE_BITS);
    forEachSampled(hasher, problem.a, budget, (hash, start) => inA.add(hash, start));
    const anchors = findAnchors(problem, hasher, inA, budget);

    const inOrderOfA = Int32Array.from(anchors.keys()).sort((one, other) => anchors[one].a - anchors[other].a);
    const chain = new Subproblem(
      { symbols: inOrderOfA, positions: inOrderOfA.map((anchor) => anchors[anchor].a) },
      { symbols: Int32Array.from(anchors.keys()), positions: Int32Array.from(anchors, ({ b }) => b) },
      anchors.length,
    );
    const longest = chain.lift(huntSzymanski(chain, budget) ?? EMPTY_ALIGNMENT);
    return extendAnchors(problem, withoutStrays(longest), budget);
  };
}

/** An anchor that is in line with neither of its neighbours is there by chance, and would only bend the guide. */
function withoutStrays({ runs }: Alignment): Alignment {
  const isInLine = (one: number, next: number): boolean => {
    const [down, across] = [runs[next] - runs[one], runs[next + 1] - runs[one + 1]];
    return one >= 0 && next < runs.length && Math.abs(down - across) <= across * MAX_DRIFT;
  };
  const builder = new AlignmentBuilder();
  for (let at = 0; at < runs.length; at += RUN_SIZE)
    if (isInLine(at - RUN_SIZE, at) || isInLine(at, at + RUN_SIZE)) builder.add(runs[at], runs[at + 1]);
  return builder.finish();
}

/** For each block of B, the first sampled run that A has once. No two start at the same line of A. */
function findAnchors({ a, b }: Problem, hasher: RunHasher, inA: RunTable, budget: Budget): { a: number; b: number }[] {
  const anchors = new Map<number, number>();
  const blockLines = Math.ceil(b.length / BLOCK_COUNT);
  let nextBlock = 0;
  forEachSampled(hasher, b, budget, (hash, j) => {
    const i = j < nextBlock ? undefined : inA.placeOf(hash);
    if (i === undefined || anchors.has(i)) return;
    for (let at = 0; at < hasher.length; at++) if (a[i + at] !== b[j + at]) return;
    anchors.set(i, j);
    nextBlock = j - (j % blockLines) + blockLines;
  });
  return Array.from(anchors, ([a, b]) => ({ a, b }));
}

function forEachSampled(
  hasher: RunHasher,
  side: Int32Array,
  budget: Budget,
  visit: (hash: number, start: number) => void,
): void {
  hasher.scan(side, budget, (hashes, start) => {
    for (let at = 0; at < hashes.length; at++) if ((hashes[at] & SAMPLE_MASK) === 0) visit(hashes[at], start + at);
    budget.spend((hashes.length >> SAMPLE_BITS) * LOOKUP_WORK);
  });
}

/** Where runs start, by hash. A run that finds its slot taken by another is left out, which only costs an anchor. */
class RunTable {
  /** Pairs of a hash and its run's start plus one. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(expectedRuns: number) {
    this.shift = Math.clz32(2 * expectedRuns + 1);
    this.slots = new Int32Array(2 << (32 - this.shift));
  }

  add(hash: number, start: number): void {
    const { slots } = this;
    const at = 2 * (hash >>> this.shift);
    if (slots[at + 1] === ABSENT) {
      slots[at] = hash;
      slots[at + 1] = start + 1;
    } else if (slots[at] === hash) {
      slots[at + 1] = REPEATED;
    }
  }

  /** Undefined unless the run occurs just once. */
  placeOf(hash: number): number | undefined {
    const at = 2 * (hash >>> this.shift);
    return this.slots[at] === hash && this.slots[at + 1] > ABSENT ? this.slots[at + 1] - 1 : undefined;
  }
}
