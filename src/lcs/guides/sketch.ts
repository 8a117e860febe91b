// A sketch is a sample of both sides that is small enough to solve exactly. Its solution, mapped back, is a guide.
//
// The thresholds choose its scale, the number of lines for each sampled symbol. Solving a sketch should cost less than
// the pass that samples it, and should leave most of the budget for polishing.
import { lowerBound } from '../../support/binarySearch';
import type { Random } from '../../support/random';
import { RANGE_SIZE, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { Corridor } from '../corridor/corridor';
import { withKernelMemories } from '../corridor/memoryPool';
import { STRIP_COLUMNS, Strips } from '../corridor/strips';
import { solveExactly } from '../exact/solveExactly';
import { Subproblem, type Selection } from '../sequences/subproblem';
import { extendAnchors } from './anchors';
import { digestOf, GramSampler } from './gramSampler';

/** A rough alignment to polish. */
export interface Guide {
  readonly path: Alignment;
  /** Recomputes the path from a finer sketch. Large files need it, as a sketch's errors grow with its scale. */
  readonly sharpen?: (budget: Budget) => Alignment;
}

export type GuideMaker = (problem: Problem, budget: Budget, random: Random) => Guide;

/** Makes a sketch with one symbol for every `scale` lines. */
type Sketcher = (problem: Problem, scale: number, budget: Budget, random: Random) => Subproblem;

/** The work allowed for solving a sketch: an amount for each line with a minimum, and at most a share of the budget. */
const SOLVING_WORK_PER_LINE = 0.25;
const MIN_SOLVING_WORK = 4e5;
const SOLVING_SHARE = 0.25;
/** With less work per line than this, polishing needs nearly all of the budget, so solving gets a smaller share. */
const TIGHT_WORK_PER_LINE = 6;
const TIGHT_SOLVING_SHARE = 0.015;
/** Sampling stops after this share of a guide's budget, so that some is left to solve the sketch. */
const SAMPLING_SHARE = 0.7;
/** The work of sampling a line, and of mapping its match back. */
const SYMBOL_WORK = 6;

/**
 * A sharpened sketch is finer by this factor. It is solved within this radius, in its own symbols, of the first path.
 */
const SHARPENING_FACTOR = 10;
const SHARPENING_RADIUS = 4096;
/** No sketch is sharpened beyond this scale, since polishing corrects the errors that remain. */
const FINEST_SCALE = 8;

/** A gram's symbol in the sketch is this many bits of its hash. A collision only costs an anchor. */
const SYMBOL_BITS = 18;

/**
 * A guide from grams. They are sampled by content, so both sides keep the same ones and every similar stretch is
 * represented in proportion to its length, whether or not its grams are unique. It serves most related pairs.
 */
export function gramsGuide(gramLength: number, detail: number): GuideMaker {
  return guideByGrams(gramLength, detail, (sampler, sides) => sampler.thinFrequentGrams(sides));
}

/**
 * A guide from uncommon grams alone. Logs whose lines come in recurring sequences need it, as their common grams match
 * anywhere. The uncommon ones span the boundaries between sequences.
 */
export function uncommonGramsGuide(gramLength: number, detail: number): GuideMaker {
  return guideByGrams(gramLength, detail, (sampler, sides) => sampler.preferUncommonGrams(sides));
}

function guideByGrams(
  gramLength: number,
  detail: number,
  adjust: (sampler: GramSampler, sides: Int32Array[]) => void,
): GuideMaker {
  return guideBy(detail, ({ a, b }, scale, budget, random) => {
    const sampler = new GramSampler(gramLength, scale, random);
    adjust(sampler, [a, b]);
    const [fromA, fromB] = sampler.sample([a, b], budget.slice(SAMPLING_SHARE)).map(({ positions, hashes }) => {
      for (let at = 0; at < hashes.length; at++) hashes[at] = digestOf(hashes[at], SYMBOL_BITS);
      return { positions, symbols: hashes };
    });
    return new Subproblem(fromA, fromB, 1 << SYMBOL_BITS);
  });
}

/** A guide from one line of each block. Sides need it that share a mix of lines but few grams, such as retry loops. */
export const blocksGuide = guideBy(
  1,
  ({ a, b, alphabetSize }, scale, _, random) =>
    new Subproblem(sampleBlocks(a, scale, random), sampleBlocks(b, scale, random), alphabetSize),
);

function guideBy(detail: number, makeSketch: Sketcher): GuideMaker {
  return (problem, firstBudget, random) => {
    function draw(scale: number, budget: Budget, solve: (sketch: Subproblem, budget: Budget) => Alignment): Alignment {
      const sketch = makeSketch(problem, scale, budget, random);
      budget.spend((sketch.a.length + sketch.b.length) * SYMBOL_WORK);
      return extendAnchors(problem, sketch.lift(solve(sketch, budget)), budget);
    }
    const scale = scaleFor(problem, firstBudget, detail);
    const path = draw(scale, firstBudget, solveExactly);
    if (scale <= 2 * FINEST_SCALE) return { path };
    const finer = Math.max(FINEST_SCALE, Math.ceil(scale / SHARPENING_FACTOR));
    return { path, sharpen: (budget) => draw(finer, budget, (sketch) => solveNear(path, sketch, budget)) };
  };
}

/** Solves a sketch within a corridor around an alignment of the full problem. */
export function solveNear({ ranges }: Alignment, sketch: Subproblem, budget: Budget): Alignment {
  const [inA, inB] = [sketch.fromA.positions, sketch.fromB.positions];
  // Ranges of length zero, which only position the corridor.
  const waypoints = new Int32Array(ranges.length);
  for (let at = 0; at < ranges.length; at += RANGE_SIZE) {
    waypoints[at] = lowerBound(inA, ranges[at], 0, inA.length);
    waypoints[at + 1] = lowerBound(inB, ranges[at + 1], 0, inB.length);
  }
  return withKernelMemories(() =>
    Corridor.around({ ranges: waypoints, matched: 0 }, SHARPENING_RADIUS, Strips.load(sketch)).polish(budget),
  );
}

/** How many lines each symbol of the sketch stands for. */
function scaleFor({ a, b }: Problem, budget: Budget, detail: number): number {
  const wanted = Math.max(MIN_SOLVING_WORK * detail, (a.length + b.length) * SOLVING_WORK_PER_LINE);
  const work = budget.remainingWork;
  const share = work < (a.length + b.length) * TIGHT_WORK_PER_LINE ? TIGHT_SOLVING_SHARE : SOLVING_SHARE;
  const cells = STRIP_COLUMNS * Math.max(1, Math.min(wanted, work * share));
  return Math.max(1, Math.ceil(Math.sqrt((a.length * b.length) / cells))) | 0;
}

/** A random line of each block, since a fixed stride would alias with periodic input. */
function sampleBlocks(sequence: Int32Array, scale: number, random: Random): Selection {
  const positions = new Int32Array(Math.floor(sequence.length / scale));
  const symbols = new Int32Array(positions.length);
  for (let block = 0; block < positions.length; block++)
    symbols[block] = sequence[(positions[block] = block * scale + random.below(scale))];
  return { positions, symbols };
}
