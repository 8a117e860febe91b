import { EMPTY_ALIGNMENT, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { withKernelMemories } from '../corridor/memoryPool';
import { Strips } from '../corridor/strips';
import { countMatchingPairs } from '../sequences/counts';
import { huntSzymanski } from './huntSzymanski';
import { Band, bandWork } from './band';

/** What Hunt–Szymanski spends on a matching pair that is out of order. */
const WORK_PER_PAIR = 24;

/** Whether Hunt–Szymanski is likely to beat a band of bit vectors. */
function hasFewPairs(problem: Problem, bitVectorWork: number): boolean {
  return countMatchingPairs(problem) * WORK_PER_PAIR < bitVectorWork;
}

/** The LCS by the cheaper method, or less if the budget ends first. */
export function solveExactly(problem: Problem, budget: Budget): Alignment {
  if (hasFewPairs(problem, bandWork(problem, 0))) return huntSzymanski(problem, budget) ?? EMPTY_ALIGNMENT;
  return withKernelMemories(() => new Band(Strips.load(problem), 0).search(budget).traceBack(budget));
}
