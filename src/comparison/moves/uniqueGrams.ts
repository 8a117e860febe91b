// Tells a move from a chance repeat by its unique grams: those that occur exactly once in each side.
import type { Problem } from '../../lcs/alignment';
import type { Budget } from '../../lcs/budget';
import type { Chain } from './chains';
import { GramTable } from './gramTable';

/**
 * Among n lines, a unique gram is at a given place with a probability near 1/n, however the lines are distributed.
 * There are n² pairs of places, so two unique grams in a row match by chance somewhere, and three do not.
 */
export const MIN_UNIQUE_GRAMS = 3;

/** How many of a chain's grams are tested for uniqueness. */
const MAX_TESTED_GRAMS = 16;
/** A side is searched in parts, so that the search can end once no chain has enough unique grams left. */
const PARTS = 16;

/**
 * The chains that hold enough unique grams of one length. It reads each side at most once, and returns no chain if the
 * budget runs out.
 */
export function chainsWithUniqueGrams({ a, b }: Problem, chains: Chain[], length: number, budget: Budget): Set<Chain> {
  const starts: number[] = [];
  let candidates = chains
    .map((chain) => ({ chain, grams: gramStartsOf(chain, length).map((start) => starts.push(start) - 1) }))
    .filter(({ grams }) => grams.length >= MIN_UNIQUE_GRAMS);
  const table = new GramTable(a, starts, length);
  for (const side of [a, b]) {
    const step = Math.ceil(side.length / PARTS);
    for (let start = 0; start < side.length; start += step) {
      if (candidates.length === 0 || !budget.spend(step)) return new Set();
      table.search(side, start, start + step);
      candidates = candidates.filter(
        ({ grams }) => grams.filter((gram) => !table.isRepeated(gram)).length >= MIN_UNIQUE_GRAMS,
      );
    }
    table.forgetPlaces();
  }
  return new Set(candidates.map(({ chain }) => chain));
}

/** The starts in A of grams that are spread evenly over a chain's moves and do not overlap. */
function gramStartsOf(chain: Chain, length: number): number[] {
  const total = chain.reduce((sum, move) => sum + Math.floor(move.length / length), 0);
  const step = Math.ceil(total / MAX_TESTED_GRAMS);
  const starts: number[] = [];
  let next = 0;
  for (const move of chain) {
    const count = Math.floor(move.length / length);
    for (; next < count; next += step) starts.push(move.a + next * length);
    next -= count;
  }
  return starts;
}
