import type { Problem } from '../alignment';
import { absentRunsBound } from '../bounds/absentRuns';
import { MAX_GROUPS, symbolGroupsBound } from '../bounds/symbolGroups';
import type { Budget } from '../budget';
import type { Strips } from '../corridor/strips';
import { Band, bandWork } from '../exact/band';
import type { SymbolStatistics } from '../sequences/symbolStatistics';
import type { Incumbent } from './incumbent';

const ABSENT_RUNS_SHARE = 0.2;

/** A group of one symbol proves no more than its count. */
const MIN_SYMBOLS_PER_GROUP = 2;

/** Plans for bounds fill this much of the time, since a search that is cut short proves less. */
const PLANNING_SHARE = 0.6;

interface Known {
  readonly problem: Problem;
  readonly strips: Strips;
  readonly census: SymbolStatistics;
  /** The shortest run that is unlikely to match by chance. */
  readonly tellingLength: number;
  /** Hears of a search that will end in the exact answer. */
  readonly onExactSearch: (band: Band) => void;
}

/** Finishes exactly if that fits the budget, and otherwise proves the best bound that does. */
export function prove(
  best: Incumbent,
  { problem, strips, census, tellingLength, onExactSearch }: Known,
  budget: Budget,
): void {
  const searchBand = (target: number): void => {
    const band = new Band(strips, target);
    if (target === best.matched + 1) onExactSearch(band);
    best.offer(band.search(budget, (bound) => best.tighten(bound)).traceBack(budget));
  };
  const exactWork = bandWork(problem, best.matched);
  if (exactWork < budget.remainingWork) return searchBand(best.matched + 1);

  best.tighten(absentRunsBound(problem, tellingLength, budget.slice(ABSENT_RUNS_SHARE)));
  const affordable = (budget.remainingWork * PLANNING_SHARE) / exactWork;
  const groups = Math.ceil(1 / affordable);
  if (groups <= Math.min(MAX_GROUPS, census.sharedSymbols / MIN_SYMBOLS_PER_GROUP)) {
    return best.tighten(symbolGroupsBound(problem, census, best.alignment, groups, budget));
  }

  // A higher target is refuted sooner, in a narrower band.
  const shorter = Math.min(problem.a.length, problem.b.length);
  const target = Math.ceil(shorter - Math.sqrt(affordable) * (shorter - best.matched));
  if (target <= best.upperBound) searchBand(Math.max(target, best.matched + 1));
}
