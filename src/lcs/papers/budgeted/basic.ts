import { EMPTY_ALIGNMENT, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import type { Block } from '../../sequences/blocks';
import { HuntSzymanski } from '../../exact/huntSzymanski';
import { frequency, searchWork, seek, type IndexedProblem } from '../../sequences/occurrences';
import { Sampler } from '../../sequences/sampling';

/** Stands for the paper's 8c log n, which at real sizes would turn nearly every sample into the whole string. */
const OVERSAMPLING = 4;

/** An alignment, and whether it is known to be a longest one. */
export interface Approximation extends Alignment {
  readonly exact: boolean;
}

/** The β at which a query that would take `exactWork` to solve exactly takes about `allowedWork`. */
export function affordableBeta(exactWork: number, allowedWork: number): number {
  return exactWork <= allowedWork ? 1 : (OVERSAMPLING * exactWork) / allowedWork;
}

/** Section 4.1: Hunt–Szymanski on a random subsequence of a. L is the length of the block's LCS. */
export class BasicTools {
  private readonly solver: HuntSzymanski;

  constructor(
    private readonly problem: IndexedProblem,
    private readonly random: Random,
  ) {
    this.solver = new HuntSzymanski(problem.a, problem.inB);
  }

  /** Lemma 3: likely more than L/β − 1 pairs. */
  approximate(block: Block, beta: number, budget: Budget): Approximation {
    const sampler = this.sampler(beta);
    const finished = this.solver.query(block, sampler, budget);
    const { ranges, matched } = this.solver.alignment();
    return { ranges, matched, exact: finished && sampler.keepsAll };
  }

  /** Lemma 4: likely at least L/β pairs. */
  approximateOrMatchOne(block: Block, beta: number, budget: Budget): Approximation {
    const found = this.approximate(block, beta, budget);
    return found.matched > 0 || found.exact ? found : { ...this.firstPair(block, budget), exact: false };
  }

  /** Lemma 5: proves L ≥ `length` with an alignment that long. Undefined when L is likely less. */
  decide(block: Block, length: number, budget: Budget): Alignment | undefined {
    // No β above `length` can say no.
    for (let beta = length; ; beta /= 2) {
      const sampler = this.sampler(beta);
      const finished = this.solver.query(block, sampler, budget);
      if (this.solver.matched >= length) return this.solver.alignment();
      if (!finished || sampler.keepsAll || this.solver.matched <= length / beta - 1) return undefined;
    }
  }

  private sampler(beta: number): Sampler {
    return new Sampler(OVERSAMPLING / beta, this.random);
  }

  private firstPair({ aStart, aEnd, bStart, bEnd }: Block, budget: Budget): Alignment {
    const { a, inB } = this.problem;
    for (let i = aStart; i < aEnd && budget.spend(2 + searchWork(frequency(inB, a[i]))); i++) {
      const at = seek(inB, a[i], bStart);
      if (at < inB.starts[a[i] + 1] && inB.positions[at] < bEnd)
        return { ranges: Int32Array.of(i, inB.positions[at], 1), matched: 1 };
    }
    return EMPTY_ALIGNMENT;
  }
}
