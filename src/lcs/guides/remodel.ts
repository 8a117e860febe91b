// Where a related stretch ends is a trade against what matches by chance around it, and the best trade may lie far
// from any guide. A scale model that is cut along the best path keeps both kinds of match in their true proportion.
import { forEachRange, rangeCount, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { STRIP_COLUMNS } from '../corridor/strips';
import { solveExactly } from '../exact/solveExactly';
import { Subproblem, type Selection } from '../sequences/subproblem';
import { solveNear } from './sketch';

/** The model is made of cuttings of this many lines of both sides together: long enough to keep a log's habits. */
const CUTTING_LINES = 64;
/** The model's table has as many cells as a strip has in this many rows, for each line of either side. */
const MODEL_ROWS_PER_LINE = 0.5;
const CUTTING_WORK_PER_RUN = 10;
/** The path of a coarser model than this wavers by more than polishing makes up for, so a finer one follows it. */
const MAX_STEADY_SCALE = 48;
const REFINING_FACTOR = 6;
/** For copying a line into a model, and for carrying its pair back. */
const MODEL_WORK_PER_LINE = 12;

/** A guide that follows `best` wherever the model knows no better. */
export function remodel(problem: Problem, best: Alignment, budget: Budget): Alignment {
  const { a, b, alphabetSize } = problem;
  function modelAt(scale: number): Subproblem {
    const [inA, inB] = cutAlong(problem, best, Math.ceil(CUTTING_LINES * scale));
    budget.spend(CUTTING_WORK_PER_RUN * rangeCount(best) + MODEL_WORK_PER_LINE * (inA.length + inB.length));
    return new Subproblem(selectionOf(a, inA), selectionOf(b, inB), alphabetSize);
  }
  const cells = (a.length + b.length) * MODEL_ROWS_PER_LINE * STRIP_COLUMNS;
  const scale = Math.max(1, Math.sqrt((a.length * b.length) / cells));
  const model = modelAt(scale);
  const path = model.lift(solveExactly(model, budget));
  const promisesGain = path.matched * scale > best.matched;
  if (!promisesGain || scale <= MAX_STEADY_SCALE || budget.exhausted) return path;
  const finer = modelAt(scale / REFINING_FACTOR);
  return finer.lift(solveNear(path, finer, budget));
}

/** The lines of each side that the path passes in the first `CUTTING_LINES` of every `period`. */
function cutAlong({ a, b }: Problem, best: Alignment, period: number): [number[], number[]] {
  const [inA, inB]: number[][] = [[], []];
  let [i, j, cutting] = [0, 0, 0];
  const lineTo = (toA: number, toB: number): void => {
    for (; cutting < toA + toB; cutting += period) {
      const length = toA + toB - i - j;
      const [from, to] = [cutting, cutting + CUTTING_LINES].map((end) => Math.min(Math.max(0, end - i - j), length));
      const [fromA, untilA] = [from, to].map((steps) => Math.round((steps * (toA - i)) / Math.max(1, length)));
      for (let step = fromA; step < untilA; step++) inA.push(i + step);
      for (let step = from - fromA; step < to - untilA; step++) inB.push(j + step);
      if (cutting + CUTTING_LINES > toA + toB) break;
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
