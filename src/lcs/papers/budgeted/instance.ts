import type { Problem } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import { BlockGrid } from '../../sequences/blocks';
import { inChunks } from '../../sequences/chunks';
import { frequency, indexProblem, type IndexedProblem } from '../../sequences/occurrences';
import { BasicTools } from './basic';

/** What the four algorithms share, with the paper's names. */
export interface Instance {
  readonly problem: IndexedProblem;
  /** The length of the longer side. The shorter one counts as padded with symbols that match nothing. */
  readonly n: number;
  /** The time budget, in the paper's steps. */
  readonly T: number;
  /** M */
  readonly matchingPairs: number;
  /** Σ min(#a, #b) over the symbols, which L cannot exceed. */
  readonly upperBound: number;
  /** About T blocks of size m = n/√T. */
  readonly grid: BlockGrid;
  readonly basic: BasicTools;
  readonly random: Random;
}

/** The linear-time preprocessing. Undefined when the budget ran out. */
export function prepare(input: Problem, T: number, budget: Budget, random: Random): Instance | undefined {
  const problem = indexProblem(input, budget);
  if (!problem) return undefined;
  let matchingPairs = 0;
  let upperBound = 0;
  const counted = inChunks(problem.alphabetSize, 1, budget, (start, end) => {
    let [pairs, bound] = [0, 0];
    for (let symbol = start; symbol < end; symbol++) {
      const inA = frequency(problem.inA, symbol);
      const inB = frequency(problem.inB, symbol);
      pairs += inA * inB;
      bound += Math.min(inA, inB);
    }
    matchingPairs += pairs;
    upperBound += bound;
  });
  if (!counted) return undefined;
  const n = Math.max(problem.a.length, problem.b.length);
  const grid = new BlockGrid(problem, Math.ceil(n / Math.sqrt(T)));
  return { problem, n, T, matchingPairs, upperBound, grid, basic: new BasicTools(problem, random), random };
}
