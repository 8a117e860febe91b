import type { Algorithm } from './algorithm';
import { EMPTY_ALIGNMENT, isExact, longer, type Alignment, type BoundedAlignment, type Problem } from './alignment';
import { certifiesRatio } from './anytime/guarantee';
import { BestSoFar } from './anytime/bestSoFar';
import { Pipeline } from './anytime/pipeline';
import { shrink, type Shrunk } from './anytime/shrink';
import { withKernelMemories } from './corridor/memoryPool';
import { ThreadPool } from './threads/threadPool';
import { Budget } from './budget';
import { budgetedLcs } from './papers/budgeted/budgetedLcs';
import type { AlgorithmName } from './choices';
import { bandWork } from './exact/band';
import { linearLcs } from './papers/linear/linearLcs';
import { Random } from '../support/random';
import { symbolStatisticsOf } from './sequences/symbolStatistics';
import { smallAlphabetLcs } from './papers/smallAlphabet/smallAlphabetLcs';

export interface AlignerOptions {
  readonly algorithm: AlgorithmName;
  readonly seed: number;
  /** How many threads align. By default one for each core. */
  readonly threads?: number;
}

type Listener = (result: BoundedAlignment) => void;

/** Holds the best alignment of one problem, and improves it on request. */
export interface Aligner {
  /** Valid from the start, and only ever improves. */
  readonly best: BoundedAlignment;
  /** An estimate of the work that an exact result still takes. Infinite if this aligner may never reach one. */
  readonly workToExact: number;
  /** Works until the result is exact or the budget ends, and reports each better result. Blocks its thread. */
  improve(budget: Budget, onImproved?: Listener): BoundedAlignment;
}

const NAMED_ALGORITHMS: Record<Exclude<AlgorithmName, 'auto'>, Algorithm> = {
  budgeted: budgetedLcs,
  linear: linearLcs,
  'small-alphabet': smallAlphabetLcs,
};

export function createAligner(problem: Problem, { algorithm, seed, threads }: AlignerOptions): Aligner {
  const random = new Random(seed);
  return algorithm === 'auto'
    ? new AnytimeAligner(problem, random, threads)
    : new SingleAligner(problem, NAMED_ALGORITHMS[algorithm], random);
}

/** The `auto` algorithm: shrinks the problem to its core, and runs the pipeline on that. */
class AnytimeAligner implements Aligner {
  private readonly shrunk: Shrunk;
  private readonly coreBest: BestSoFar;
  private pipeline?: Pipeline;
  private listener?: Listener;
  /** The core's best alignment in the original problem's positions, cached until it improves. */
  private restored?: Alignment;

  constructor(
    problem: Problem,
    private readonly random: Random,
    private readonly threads?: number,
  ) {
    this.shrunk = shrink(problem);
    const { a, b } = this.shrunk.core;
    this.coreBest = new BestSoFar(Math.min(a.length, b.length), () => this.listener?.(this.best));
  }

  get best(): BoundedAlignment {
    const { shrunk, coreBest } = this;
    if (this.restored?.matched !== coreBest.matched + shrunk.settled)
      this.restored = shrunk.restore(coreBest.alignment);
    const isOpen = !coreBest.isExact;
    return {
      ...this.restored,
      upperBound: coreBest.upperBound + shrunk.settled,
      isCutShort: isOpen && !this.pipeline?.hasWidened,
      lacksGuarantee: isOpen && !(this.pipeline?.ranBudgetedLcs || this.isCertified),
    };
  }

  get workToExact(): number {
    return this.coreBest.isExact ? 0 : (this.pipeline?.workToExact ?? bandWork(this.shrunk.core, 0));
  }

  private get isCertified(): boolean {
    const { core, settled } = this.shrunk;
    return certifiesRatio(core, this.coreBest.matched + settled, this.coreBest.upperBound + settled);
  }

  improve(budget: Budget, onImproved?: Listener): BoundedAlignment {
    this.listener = onImproved;
    if (this.coreBest.isExact) return this.best;
    const pool = new ThreadPool(this.threads);
    try {
      this.pipeline ??= new Pipeline(this.shrunk.core, this.coreBest, this.random);
      this.pipeline.run(new Budget({ pool }, budget));
    } finally {
      pool.terminate();
    }
    return this.best;
  }
}

/** One algorithm's own result, with no shrinking, polishing or fallback. The bound comes from counting symbols. */
class SingleAligner implements Aligner {
  readonly workToExact = Infinity;
  best: BoundedAlignment;

  constructor(
    private readonly problem: Problem,
    private readonly algorithm: Algorithm,
    private readonly random: Random,
  ) {
    this.best = unpolished(EMPTY_ALIGNMENT, symbolStatisticsOf(problem).upperBound);
  }

  improve(budget: Budget, onImproved?: Listener): BoundedAlignment {
    if (isExact(this.best)) return this.best;
    const found = withKernelMemories(() => this.algorithm(this.problem, budget, this.random));
    const better = longer(this.best, found);
    if (better !== this.best) {
      this.best = unpolished(better, this.best.upperBound);
      onImproved?.(this.best);
    }
    return this.best;
  }
}

function unpolished({ ranges, matched }: Alignment, upperBound: number): BoundedAlignment {
  return { ranges, matched, upperBound, isCutShort: matched < upperBound };
}
