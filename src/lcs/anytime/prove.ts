import type { Problem } from '../alignment';
import { absentGramsBound } from '../bounds/absentGrams';
import { MAX_GROUPS, symbolGroupsBound } from '../bounds/symbolGroups';
import type { Budget } from '../budget';
import type { Strips } from '../corridor/strips';
import { Band, bandWork } from '../exact/band';
import type { SymbolStatistics } from '../sequences/symbolStatistics';
import type { BestSoFar } from './bestSoFar';

const ABSENT_GRAMS_SHARE = 0.2;

/** A group of one symbol proves no more than its count. */
const MIN_SYMBOLS_PER_GROUP = 2;

/** A search for a bound is planned to take this share of the budget, since one that is cut short proves less. */
const PLANNING_SHARE = 0.6;

interface ProofInput {
  readonly problem: Problem;
  readonly strips: Strips;
  readonly statistics: SymbolStatistics;
  /** The length of the shortest gram that is unlikely to match by chance. */
  readonly gramLength: number;
  /** Called when a search starts that will give the exact LCS. */
  readonly onExactSearch: (band: Band) => void;
}

/** Finishes exactly if that fits the budget, and otherwise proves the best bound that does. */
export function prove(
  best: BestSoFar,
  { problem, strips, statistics, gramLength, onExactSearch }: ProofInput,
  budget: Budget,
): void {
  const searchBand = (target: number): void => {
    const band = new Band(strips, target);
    if (target === best.matched + 1) onExactSearch(band);
    best.offer(band.search(budget, (bound) => best.tightenBound(bound)).traceBack(budget));
  };
  const exactWork = bandWork(problem, best.matched);
  if (exactWork < budget.remainingWork) return searchBand(best.matched + 1);

  best.tightenBound(absentGramsBound(problem, gramLength, budget.slice(ABSENT_GRAMS_SHARE)));
  const affordable = (budget.remainingWork * PLANNING_SHARE) / exactWork;
  const groups = Math.ceil(1 / affordable);
  if (groups <= Math.min(MAX_GROUPS, statistics.sharedSymbols / MIN_SYMBOLS_PER_GROUP)) {
    return best.tightenBound(symbolGroupsBound(problem, statistics, best.alignment, groups, budget));
  }

  // Prove that the LCS is below some target. A higher target needs a narrower band, so take the lowest affordable.
  const shorter = Math.min(problem.a.length, problem.b.length);
  const target = Math.ceil(shorter - Math.sqrt(affordable) * (shorter - best.matched));
  if (target <= best.upperBound) searchBand(Math.max(target, best.matched + 1));
}
