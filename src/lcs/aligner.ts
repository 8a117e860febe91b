import type { Algorithm } from './algorithm';
import { EMPTY_ALIGNMENT, isExact, longer, type Alignment, type BoundedAlignment, type Problem } from './alignment';
import { Incumbent } from './anytime/incumbent';
import { Ladder } from './anytime/ladder';
import { shrink, type Shrunk } from './anytime/shrink';
import type { Budget } from './budget';
import { budgetedLcs } from './papers/budgeted/budgetedLcs';
import type { AlgorithmName } from './choices';
import { linearLcs } from './papers/linear/linearLcs';
import { Random } from '../support/random';
import { takeCensus } from './sequences/symbolCensus';
import { smallAlphabetLcs } from './papers/smallAlphabet/smallAlphabetLcs';

export interface AlignerOptions {
  readonly algorithm: AlgorithmName;
  readonly seed: number;
}

type Listener = (result: BoundedAlignment) => void;

/** Holds the best alignment of one problem and makes it better on request. */
export interface Aligner {
  /** Valid from the start, and only ever improves. */
  readonly best: BoundedAlignment;
  /** Works until the result is exact or the budget ends, and reports each better result. Blocks its thread. */
  improve(budget: Budget, onImproved?: Listener): BoundedAlignment;
}

const NAMED_ALGORITHMS: Record<Exclude<AlgorithmName, 'auto'>, Algorithm> = {
  budgeted: budgetedLcs,
  linear: linearLcs,
  'small-alphabet': smallAlphabetLcs,
};

export function createAligner(problem: Problem, { algorithm, seed }: AlignerOptions): Aligner {
  const random = new Random(seed);
  return algorithm === 'auto'
    ? new AnytimeAligner(problem, random)
    : new SingleAligner(problem, NAMED_ALGORITHMS[algorithm], random);
}

class AnytimeAligner implements Aligner {
  private readonly shrunk: Shrunk;
  private readonly incumbent: Incumbent;
  private ladder?: Ladder;
  private listener?: Listener;
  private restored?: Alignment;

  constructor(
    problem: Problem,
    private readonly random: Random,
  ) {
    this.shrunk = shrink(problem);
    const { a, b } = this.shrunk.core;
    this.incumbent = new Incumbent(Math.min(a.length, b.length), () => this.listener?.(this.best));
  }

  get best(): BoundedAlignment {
    const { shrunk, incumbent } = this;
    if (this.restored?.matched !== incumbent.matched + shrunk.settled)
      this.restored = shrunk.restore(incumbent.alignment);
    return { ...this.restored, upperBound: incumbent.upperBound + shrunk.settled };
  }

  improve(budget: Budget, onImproved?: Listener): BoundedAlignment {
    this.listener = onImproved;
    if (!this.incumbent.isExact)
      (this.ladder ??= new Ladder(this.shrunk.core, this.incumbent, this.random)).run(budget);
    return this.best;
  }
}

/** One algorithm's own result, with no shrinking, polishing or fallback. The bound comes from counting symbols. */
class SingleAligner implements Aligner {
  best: BoundedAlignment;

  constructor(
    private readonly problem: Problem,
    private readonly algorithm: Algorithm,
    private readonly random: Random,
  ) {
    this.best = { ...EMPTY_ALIGNMENT, upperBound: takeCensus(problem).upperBound };
  }

  improve(budget: Budget, onImproved?: Listener): BoundedAlignment {
    if (isExact(this.best)) return this.best;
    const better = longer(this.best, this.algorithm(this.problem, budget, this.random));
    if (better !== this.best) {
      this.best = { ...better, upperBound: this.best.upperBound };
      onImproved?.(this.best);
    }
    return this.best;
  }
}
