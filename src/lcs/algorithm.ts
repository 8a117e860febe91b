import type { Alignment, Problem } from './alignment';
import type { Budget } from './budget';
import type { Random } from '../support/random';

/** An approximate LCS algorithm. Its alignment is always valid, and is the best found when the budget ends. */
export type Algorithm = (problem: Problem, budget: Budget, random: Random) => Alignment;
