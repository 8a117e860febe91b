import type { Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import { wholeBlock } from '../../sequences/blocks';
import { frequency, type IndexedProblem } from '../../sequences/occurrences';
import { PairChain } from '../../exact/pairChain';
import { Sampler } from '../../sequences/sampling';

const ROW_WORK = 3;
const PAIR_WORK = 3;

/**
 * Algorithm 5: keeps each matching pair of the chosen symbols with probability 1/α, and finds the longest chain among
 * those, which is L/α in expectation. The pairs in between are skipped by count and never listed (Observation 7.1).
 */
export function sampledPairs(
  problem: IndexedProblem,
  isChosen: (symbol: number) => boolean,
  alpha: number,
  budget: Budget,
  random: Random,
): Alignment {
  const { a, b, inB } = problem;
  const sampler = new Sampler(1 / alpha, random);
  const chain = new PairChain();
  chain.reset(wholeBlock(problem));
  const partners = new Int32Array(b.length);
  let next = sampler.skip();
  for (let i = 0, work = 0; i < a.length && budget.spend(ROW_WORK + work); i++) {
    const pairs = isChosen(a[i]) ? frequency(inB, a[i]) : 0;
    let kept = 0;
    for (; next < pairs; next += 1 + sampler.skip()) partners[kept++] = inB.positions[inB.starts[a[i]] + next];
    next -= pairs;
    work = kept * (PAIR_WORK + sampler.work);
    if (kept > 0 && !chain.matchRow(i, partners, 0, kept, budget)) break;
    chain.reportWork(budget);
  }
  return chain.alignment();
}
