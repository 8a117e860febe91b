import type { Alignment, Problem } from './alignment';
import type { Budget } from './budget';
import type { Random } from '../support/random';

/** The shape of every approximation: always a valid alignment, the best found when the budget ends. */
export type Algorithm = (problem: Problem, budget: Budget, random: Random) => Alignment;
