// A sketch is a scale model of the problem, small enough to solve exactly. Its solution shows where the real one goes.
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
  /** Draws it again in more detail. The errors of a sketch grow with its scale, and so with the files. */
  readonly sharpen?: (budget: Budget) => Alignment;
}

export type GuideMaker = (problem: Problem, budget: Budget, random: Random) => Guide;

/** Makes a sketch with one symbol for every `scale` lines. */
type Sketcher = (problem: Problem, scale: number, budget: Budget, random: Random) => Subproblem;

/** The work that solving a sketch may take: a little of what making it does, and at most a share of its budget. */
const SOLVING_WORK_PER_LINE = 0.25;
const MIN_SOLVING_WORK = 4e5;
const SOLVING_SHARE = 0.25;
/** Of a budget with less than this for each line, polishing needs nearly all. */
const TIGHT_WORK_PER_LINE = 6;
const TIGHT_SOLVING_SHARE = 0.015;
/** The rest of a guide's budget is for solving its sketch, however little has been sampled. */
const SAMPLING_SHARE = 0.7;
/** For picking a line, and for carrying its pair back to the real problem. */
const SYMBOL_WORK = 6;

/** A sharper sketch has this many times the detail, and is solved only this near to the first, in its own symbols. */
const SHARPENING_FACTOR = 10;
const SHARPENING_RADIUS = 4096;
/** The errors of a sketch this fine are within the reach of polishing. */
const FINEST_SCALE = 8;

/** A run's symbol in the sketch is this many bits of its hash. A collision only costs an anchor. */
const SYMBOL_BITS = 18;

/**
 * Guides by runs of `runLength` lines. Runs are sampled by content, so both sides keep the same ones and every
 * similar stretch is represented in proportion to its length, whether or not its runs are unique.
 */
export function runsGuide(runLength: number, detail: number): GuideMaker {
  return guideByRuns(runLength, detail, (sampler, sides) => sampler.thinFrequentRuns(sides));
}

/** Guides by uncommon runs alone. Where lines come in recurring sequences, these are the joints between them. */
export function uncommonRunsGuide(runLength: number, detail: number): GuideMaker {
  return guideByRuns(runLength, detail, (sampler, sides) => sampler.preferUncommonRuns(sides));
}

function guideByRuns(
  runLength: number,
  detail: number,
  adjust: (sampler: GramSampler, sides: Int32Array[]) => void,
): GuideMaker {
  return guideBy(detail, ({ a, b }, scale, budget, random) => {
    const sampler = new GramSampler(runLength, scale, random);
    adjust(sampler, [a, b]);
    const [fromA, fromB] = sampler.sample([a, b], budget.slice(SAMPLING_SHARE)).map(({ positions, hashes }) => {
      for (let at = 0; at < hashes.length; at++) hashes[at] = digestOf(hashes[at], SYMBOL_BITS);
      return { positions, symbols: hashes };
    });
    return new Subproblem(fromA, fromB, 1 << SYMBOL_BITS);
  });
}

/** Guides by one line from each block. It follows the mix of lines where the sides share no long runs. */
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

/** `path` aligns the real problem. */
export function solveNear({ ranges }: Alignment, sketch: Subproblem, budget: Budget): Alignment {
  const [inA, inB] = [sketch.fromA.positions, sketch.fromB.positions];
  // Runs of no length, which only mark the way.
  const marks = new Int32Array(ranges.length);
  for (let at = 0; at < ranges.length; at += RANGE_SIZE) {
    marks[at] = lowerBound(inA, ranges[at], 0, inA.length);
    marks[at + 1] = lowerBound(inB, ranges[at + 1], 0, inB.length);
  }
  return withKernelMemories(() =>
    Corridor.around({ ranges: marks, matched: 0 }, SHARPENING_RADIUS, Strips.load(sketch)).polish(budget),
  );
}

/** Lines to one symbol of the sketch. */
function scaleFor({ a, b }: Problem, budget: Budget, detail: number): number {
  const wanted = Math.max(MIN_SOLVING_WORK * detail, (a.length + b.length) * SOLVING_WORK_PER_LINE);
  const work = budget.remainingWork;
  const share = work < (a.length + b.length) * TIGHT_WORK_PER_LINE ? TIGHT_SOLVING_SHARE : SOLVING_SHARE;
  const cells = STRIP_COLUMNS * Math.max(1, Math.min(wanted, work * share));
  return Math.max(1, Math.ceil(Math.sqrt((a.length * b.length) / cells))) | 0;
}

/** A random line of each block, since a fixed stride would beat against periodic input. */
function sampleBlocks(sequence: Int32Array, scale: number, random: Random): Selection {
  const positions = new Int32Array(Math.floor(sequence.length / scale));
  const symbols = new Int32Array(positions.length);
  for (let block = 0; block < positions.length; block++)
    symbols[block] = sequence[(positions[block] = block * scale + random.below(scale))];
  return { positions, symbols };
}
