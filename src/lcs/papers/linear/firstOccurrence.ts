import { lowerBound } from '../../../support/binarySearch';
import type { Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import { wholeBlock } from '../../sequences/blocks';
import { searchWork, type IndexedProblem } from '../../sequences/occurrences';
import { PairChain } from '../../exact/pairChain';
import { Sampler } from '../../sequences/sampling';
import { paddedLength } from './parameters';

/** Algorithm 0: the LCS of b and a sample of a at rate 1/√n, which is L/√n in expectation. */
export function rootSample(problem: IndexedProblem, budget: Budget, random: Random): Alignment {
  const sampler = new Sampler(1 / Math.sqrt(paddedLength(problem)), random);
  return new FirstOccurrenceTable(problem, Infinity).solve(sampler, budget);
}

/** Algorithm 1, for L ≤ `bound`, the paper's n^(1−δ): a denser sample in a shorter table, for about L/√bound pairs. */
export function boundedSample(problem: IndexedProblem, bound: number, budget: Budget, random: Random): Alignment {
  const root = Math.sqrt(bound);
  return new FirstOccurrenceTable(problem, Math.ceil(root)).solve(new Sampler(1 / root, random), budget);
}

/** The table T* of formula (4.1), for lengths up to `longest`. The thresholds are its current row. */
class FirstOccurrenceTable extends PairChain {
  constructor(
    private readonly problem: IndexedProblem,
    private readonly longest: number,
  ) {
    super();
  }

  solve(sampler: Sampler, budget: Budget): Alignment {
    const { a } = this.problem;
    this.reset(wholeBlock(this.problem));
    for (let i = sampler.skip(); i < a.length && this.matched < this.longest; i += 1 + sampler.skip()) {
      this.unreportedWork += 1 + sampler.work;
      if (!this.fillRow(i, budget)) break;
    }
    this.reportWork(budget);
    return this.alignment();
  }

  /** T*[i][k] = min(T*[i−1][k], first(b, T*[i−1][k−1], a[i])), from the longest k down, so that it works in place. */
  private fillRow(i: number, budget: Budget): boolean {
    const { thresholds } = this;
    const { a, inB } = this.problem;
    const { positions } = inB;
    const start = inB.starts[a[i]];
    // `first` only moves left as k falls, so most cells need no search.
    let first = inB.starts[a[i] + 1];
    for (let k = this.matched + 1; k > 0 && first > start; k--) {
      this.unreportedWork++;
      if (positions[first - 1] <= thresholds[k - 1]) continue;
      this.unreportedWork += searchWork(first - start);
      first = lowerBound(positions, thresholds[k - 1] + 1, start, first);
      if (positions[first] < thresholds[k] && !this.lower(k, i, positions[first], budget)) return false;
      if (!this.reportWorkIfDue(budget)) return false;
    }
    return this.reportWorkIfDue(budget);
  }
}
