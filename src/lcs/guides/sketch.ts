import type { Algorithm } from '../algorithm';
import type { Problem } from '../alignment';
import type { Budget } from '../budget';
import { STRIP_COLUMNS } from '../corridor/strips';
import { solveExactly } from '../exact/solveExactly';
import type { Random } from '../../support/random';
import { RunHasher } from '../sequences/runHashes';
import { Subproblem, type Selection } from '../sequences/subproblem';
import { extendAnchors } from './anchors';

// A sketch is a scale model of the problem, small enough to solve exactly. Its solution shows where the real one goes.

/** The work that solving a sketch may take: a little of what making it does, and at most a share of its budget. */
const SOLVING_WORK_PER_LINE = 0.25;
const MIN_SOLVING_WORK = 4e5;
const SOLVING_SHARE = 0.25;

/** A run's symbol in the sketch is this many bits of its hash. A collision only costs an anchor. */
const SYMBOL_BITS = 18;

/** The hash's other bits decide whether the run is sampled. */
const TICKETS = 1 << (32 - SYMBOL_BITS);

/** Runs are counted in this many buckets to find the frequent ones. */
const BUCKETS = 1 << 12;

/** A bucket is frequent when it holds this share of all runs. */
const FREQUENT_SHARE = 1 / 128;

/** Runs looked at for that count, per side. */
const CENSUS_SIZE = 1 << 12;

/**
 * Guides by runs of `runLength` lines. Runs are sampled by content, so both sides keep the same ones and every
 * similar stretch is represented in proportion to its length, whether or not its runs are unique.
 */
export function runsGuide(runLength: number, detail = 1): Algorithm {
  return (problem, budget, random) => {
    const hasher = new RunHasher(runLength, random.below(2 ** 31));
    const isFrequent = frequentBuckets(problem, hasher, random);
    const scale = scaleFor(problem, budget, detail);
    const [fromA, fromB] = [problem.a, problem.b].map((side) => {
      const sampler = new RunSampler(side.length, scale, isFrequent);
      hasher.scan(side, budget, (hashes, start) => sampler.offer(hashes, start));
      return sampler.selection;
    });
    const sketch = new Subproblem(fromA, fromB, 1 << SYMBOL_BITS);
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
function scaleFor({ a, b }: Problem, budget: Budget, detail = 1): number {
  const wanted = Math.max(MIN_SOLVING_WORK * detail, (a.length + b.length) * SOLVING_WORK_PER_LINE);
  const cells = STRIP_COLUMNS * Math.max(1, Math.min(wanted, budget.remainingWork * SOLVING_SHARE));
  return Math.max(1, Math.ceil(Math.sqrt((a.length * b.length) / cells))) | 0;
}

function bucketOf(hash: number): number {
  return (hash >>> (32 - SYMBOL_BITS)) & (BUCKETS - 1);
}

function frequentBuckets({ a, b }: Problem, hasher: RunHasher, random: Random): Uint8Array {
  const isFrequent = new Uint8Array(BUCKETS);
  for (const side of [a, b]) {
    const counts = new Int32Array(BUCKETS);
    const runs = hasher.countIn(side);
    const draws = Math.min(CENSUS_SIZE, runs);
    for (let draw = 0; draw < draws; draw++) {
      const bucket = bucketOf(hasher.hashAt(side, random.below(runs)));
      if (++counts[bucket] > draws * FREQUENT_SHARE) isFrequent[bucket] = 1;
    }
  }
  return isFrequent;
}

/** Taking all or none of a frequent run would distort the model, so those are thinned by count instead. */
class RunSampler {
  private readonly skipped = new Int32Array(BUCKETS);
  private readonly positions: Int32Array;
  private readonly symbols: Int32Array;
  private size = 0;

  constructor(
    runs: number,
    private readonly scale: number,
    private readonly isFrequent: Uint8Array,
  ) {
    this.positions = new Int32Array(runs + 1);
    this.symbols = new Int32Array(runs + 1);
  }

  get selection(): Selection {
    return { positions: this.positions.subarray(0, this.size), symbols: this.symbols.subarray(0, this.size) };
  }

  /** Free of branches, which the random choices would defeat: each run is written, and kept by moving on. */
  offer(hashes: Int32Array, start: number): void {
    const { skipped, positions, symbols, scale, isFrequent } = this;
    const winningTickets = Math.ceil(TICKETS / scale) | 0;
    let { size } = this;
    for (let at = 0; at < hashes.length; at++) {
      const hash = hashes[at];
      const bucket = bucketOf(hash);
      const frequent = isFrequent[bucket];
      const count = skipped[bucket] + frequent;
      const isDue = (scale - 1 - count) >>> 31;
      const hasWon = ((hash & (TICKETS - 1)) - winningTickets) >>> 31;
      skipped[bucket] = count & (isDue - 1);
      positions[size] = start + at;
      symbols[size] = hash >>> (32 - SYMBOL_BITS);
      size += isDue | (hasWon & ~frequent);
    }
    this.size = size;
  }
}

/** A random line of each block, since a fixed stride would beat against periodic input. */
function sampleBlocks(sequence: Int32Array, scale: number, random: Random): Selection {
  const positions = new Int32Array(Math.floor(sequence.length / scale)).map(
    (_, block) => block * scale + random.below(scale),
  );
  return { positions, symbols: positions.map((at) => sequence[at]) };
}
