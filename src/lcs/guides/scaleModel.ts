// A guide for sides that are related only in parts. Following a related stretch gives up chance matches around it, and
// the best trade-off may lie far from every other guide. A scale model, made of short excerpts taken at regular steps
// along the best path, keeps both kinds of match in their true proportion and is solved exactly.
import { forEachRange, rangeCount, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { STRIP_COLUMNS } from '../corridor/strips';
import { solveExactly } from '../exact/solveExactly';
import { Subproblem, type Selection } from '../sequences/subproblem';
import { solveNear } from './sketch';

/** The lines in an excerpt, both sides together. Enough to keep a log's short recurring sequences. */
const EXCERPT_LINES = 64;
/** Sets the model's size: solving it costs as much as this many strip rows for each line of the problem. */
const MODEL_ROWS_PER_LINE = 0.5;
const SAMPLING_WORK_PER_RANGE = 10;
/** At a larger scale the model's path errs by more than polishing corrects, so a finer model is solved near it. */
const MAX_ACCURATE_SCALE = 48;
const REFINING_FACTOR = 6;
/** The work of copying a line into a model, and of mapping its match back. */
const MODEL_WORK_PER_LINE = 12;

/** A guide that follows `best` except where the model finds more matches elsewhere. */
export function scaleModelGuide(problem: Problem, best: Alignment, budget: Budget): Alignment {
  const { a, b, alphabetSize } = problem;
  function modelAt(scale: number): Subproblem {
    const [inA, inB] = excerptsAlong(problem, best, Math.ceil(EXCERPT_LINES * scale));
    budget.spend(SAMPLING_WORK_PER_RANGE * rangeCount(best) + MODEL_WORK_PER_LINE * (inA.length + inB.length));
    return new Subproblem(selectionOf(a, inA), selectionOf(b, inB), alphabetSize);
  }
  const cells = (a.length + b.length) * MODEL_ROWS_PER_LINE * STRIP_COLUMNS;
  const scale = Math.max(1, Math.sqrt((a.length * b.length) / cells));
  const model = modelAt(scale);
  const path = model.lift(solveExactly(model, budget));
  const promisesGain = path.matched * scale > best.matched;
  if (!promisesGain || scale <= MAX_ACCURATE_SCALE || budget.exhausted) return path;
  const finer = modelAt(scale / REFINING_FACTOR);
  return finer.lift(solveNear(path, finer, budget));
}

/** The lines of each side that the path passes in the first `EXCERPT_LINES` of every `period`. */
function excerptsAlong({ a, b }: Problem, best: Alignment, period: number): [number[], number[]] {
  const [inA, inB]: number[][] = [[], []];
  let [i, j, excerpt] = [0, 0, 0];
  const lineTo = (toA: number, toB: number): void => {
    for (; excerpt < toA + toB; excerpt += period) {
      const length = toA + toB - i - j;
      const [from, to] = [excerpt, excerpt + EXCERPT_LINES].map((end) => Math.min(Math.max(0, end - i - j), length));
      const [fromA, untilA] = [from, to].map((steps) => Math.round((steps * (toA - i)) / Math.max(1, length)));
      for (let step = fromA; step < untilA; step++) inA.push(i + step);
      for (let step = from - fromA; step < to - untilA; step++) inB.push(j + step);
      if (excerpt + EXCERPT_LINES > toA + toB) break;
    }
    i = toA;
    j = toB;
  };
  forEachRange(best, (aStart, bStart, length) => {
    lineTo(aStart, bStart);
    lineTo(aStart + length, bStart + length);
  });
  lineTo(a.length, b.length);
  return [inA, inB];
}

function selectionOf(side: Int32Array, lines: number[]): Selection {
  const positions = new Int32Array(lines);
  return { positions, symbols: positions.map((line) => side[line]) };
}
