import type { Algorithm } from '../algorithm';
import { AlignmentBuilder, EMPTY_ALIGNMENT, RUN_SIZE, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { STRIP_COLUMNS } from '../corridor/strips';
import { solveExactly } from '../exact/solveExactly';
import type { Random } from '../random';
import { hashRuns } from '../shared/runHashes';
import { Subproblem, type Selection } from '../shared/subproblem';

// A sketch is a scale model of the problem, small enough to solve exactly. Its solution shows where the real one goes.

/** The most work that solving a sketch may take, and the most of its budget. */
const MAX_SOLVING_WORK = 3e6;
const SOLVING_SHARE = 0.25;

/** A run's symbol in the sketch is this many bits of its hash. A collision only costs an anchor. */
const SYMBOL_BITS = 18;

/** Runs are counted in this many buckets to find the frequent ones. */
const BUCKETS = 1 << 12;

/** A bucket is frequent when it holds this share of all runs. */
const FREQUENT_SHARE = 1 / 128;

/** Runs looked at for that count, per side. */
const CENSUS_SIZE = 1 << 14;

/**
 * Guides by runs of `runLength` lines. Runs are sampled by content, so both sides keep the same ones and every
 * similar stretch is represented in proportion to its length, whether or not its runs are unique.
 */
export function runsGuide(runLength: number): Algorithm {
  return (problem, budget, random) => {
    const { a, b } = problem;
    if (!budget.spend(a.length + b.length)) return EMPTY_ALIGNMENT;
    const salt = random.below(2 ** 32);
    const [inA, inB] = [hashRuns(a, runLength, salt), hashRuns(b, runLength, salt)];
    const isFrequent = frequentBuckets([inA, inB], random);
    const scale = scaleFor(problem, budget);
    const sketch = new Subproblem(
      sampleRuns(inA, scale, isFrequent),
      sampleRuns(inB, scale, isFrequent),
      1 << SYMBOL_BITS,
    );
    return extendAnchors(problem, sketch.lift(solveExactly(sketch, budget)), budget);
  };
}

/** Guides by one line from each block. It follows the mix of lines where the sides share no long runs. */
export const blocksGuide: Algorithm = (problem, budget, random) => {
  const scale = scaleFor(problem, budget);
  const { a, b, alphabetSize } = problem;
  const sketch = new Subproblem(sampleBlocks(a, scale, random), sampleBlocks(b, scale, random), alphabetSize);
  return extendAnchors(problem, sketch.lift(solveExactly(sketch, budget)), budget);
};

/** Lines to one symbol of the sketch. */
function scaleFor({ a, b }: Problem, budget: Budget): number {
  const cells = STRIP_COLUMNS * Math.max(1, Math.min(MAX_SOLVING_WORK, budget.remainingWork * SOLVING_SHARE));
  return Math.max(1, Math.ceil(Math.sqrt((a.length * b.length) / cells)));
}

function bucketOf(hash: number): number {
  return (hash >>> (32 - SYMBOL_BITS)) & (BUCKETS - 1);
}

function frequentBuckets(sides: Int32Array[], random: Random): Uint8Array {
  const counts = new Int32Array(BUCKETS);
  const isFrequent = new Uint8Array(BUCKETS);
  for (const hashes of sides) {
    counts.fill(0);
    const draws = Math.min(CENSUS_SIZE, hashes.length);
    for (let draw = 0; draw < draws; draw++) {
      const bucket = bucketOf(hashes[random.below(hashes.length)]);
      if (++counts[bucket] > draws * FREQUENT_SHARE) isFrequent[bucket] = 1;
    }
  }
  return isFrequent;
}

/** Taking all or none of a frequent run would distort the model, so those are thinned by count instead. */
function sampleRuns(hashes: Int32Array, scale: number, isFrequent: Uint8Array): Selection {
  const lotteryMask = (1 << (32 - SYMBOL_BITS)) - 1;
  const winners = Math.ceil((lotteryMask + 1) / scale);
  const skipped = new Int32Array(BUCKETS);
  const kept: number[] = [];
  for (let at = 0; at < hashes.length; at++) {
    const bucket = bucketOf(hashes[at]);
    if (isFrequent[bucket] ? ++skipped[bucket] < scale : (hashes[at] & lotteryMask) >= winners) continue;
    if (isFrequent[bucket]) skipped[bucket] = 0;
    kept.push(at);
  }
  const positions = new Int32Array(kept);
  return { positions, symbols: positions.map((at) => hashes[at] >>> (32 - SYMBOL_BITS)) };
}

/** A random line of each block, since a fixed stride would beat against periodic input. */
function sampleBlocks(sequence: Int32Array, scale: number, random: Random): Selection {
  const positions = new Int32Array(Math.floor(sequence.length / scale)).map(
    (_, block) => block * scale + random.below(scale),
  );
  return { positions, symbols: positions.map((at) => sequence[at]) };
}

/** Grows each anchor along its diagonal while lines really are equal, up to the next anchor. */
function extendAnchors({ a, b }: Problem, { runs }: Alignment, budget: Budget): Alignment {
  const builder = new AlignmentBuilder();
  for (let run = 0; run < runs.length; run += RUN_SIZE) {
    const [i, j] = [runs[run], runs[run + 1]];
    const isLast = run + RUN_SIZE === runs.length;
    const room = Math.min(
      (isLast ? a.length : runs[run + RUN_SIZE]) - i,
      (isLast ? b.length : runs[run + RUN_SIZE + 1]) - j,
    );
    let length = 0;
    while (length < room && a[i + length] === b[j + length]) length++;
    builder.add(i, j, length);
  }
  const anchors = builder.finish();
  budget.spend(runs.length + (anchors.matched >> 2));
  return anchors;
}
