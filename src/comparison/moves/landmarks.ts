// What tells a move from a chance repeat. A landmark is a run of lines that occurs once in each side.
import type { Problem } from '../../lcs/alignment';
import type { Budget } from '../../lcs/budget';
import type { Chain } from './chains';
import { RunTable } from './runTable';

/**
 * Among n lines, a landmark turns up at a given place with odds near 1/n, however the lines are distributed.
 * There are n² pairs of places, so two in a row happen by chance and three do not.
 */
export const MIN_LANDMARKS = 3;

/** How many of a chain's runs are tried. */
const MAX_TRIED_RUNS = 16;
/** A side is searched in parts, so that the search can end once too many runs have repeated. */
const PARTS = 16;

/** The chains that hold enough landmarks of one length. At most one pass over each side; none if the budget ends. */
export function chainsWithLandmarks({ a, b }: Problem, chains: Chain[], length: number, budget: Budget): Set<Chain> {
  const starts: number[] = [];
  let hopeful = chains
    .map((chain) => ({ chain, runs: runsOf(chain, length).map((start) => starts.push(start) - 1) }))
    .filter(({ runs }) => runs.length >= MIN_LANDMARKS);
  const table = new RunTable(a, starts, length);
  for (const side of [a, b]) {
    const step = Math.ceil(side.length / PARTS);
    for (let start = 0; start < side.length; start += step) {
      if (hopeful.length === 0 || !budget.spend(step)) return new Set();
      table.search(side, start, start + step);
      hopeful = hopeful.filter(({ runs }) => runs.filter((run) => !table.isRepeated(run)).length >= MIN_LANDMARKS);
    }
    table.startAgain();
  }
  return new Set(hopeful.map(({ chain }) => chain));
}

/** The starts in A of runs that are spread evenly over a chain's moves and do not overlap. */
function runsOf(chain: Chain, length: number): number[] {
  const total = chain.reduce((sum, move) => sum + Math.floor(move.length / length), 0);
  const step = Math.ceil(total / MAX_TRIED_RUNS);
  const starts: number[] = [];
  let next = 0;
  for (const move of chain) {
    const count = Math.floor(move.length / length);
    for (; next < count; next += step) starts.push(move.a + next * length);
    next -= count;
  }
  return starts;
}
