// The stages of the `auto` algorithm. A guide, which is a rough alignment, comes first. Polishing solves the corridor
// around a guide exactly. Later stages try more guides, widen the corridor, and prove an upper bound.
//
// The thresholds serve one rule: whenever the budget ends, the whole pair should be aligned as well as that much work
// allows. So a stage is skipped or replaced by a cheaper one if too little work is left for each line, and all
// polishing is skipped once the exact answer is cheap enough. Work is in the units of budget.ts.
import { rangeCount, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';
import { Corridor } from '../corridor/corridor';
import { withKernelMemories } from '../corridor/memoryPool';
import { Strips } from '../corridor/strips';
import { startLoading } from '../threads/loading';
import { bandWork, type Band } from '../exact/band';
import { huntSzymanski } from '../exact/huntSzymanski';
import { myers } from '../exact/myers';
import { fillGaps } from '../guides/fillGaps';
import { guidesFor, type Guides } from '../guides/guides';
import { scaleModelGuide } from '../guides/scaleModel';
import type { Guide, GuideMaker } from '../guides/sketch';
import { budgetedLcs } from '../papers/budgeted/budgetedLcs';
import { linearTimeWork } from '../papers/budgeted/linearTime';
import { linearLcs } from '../papers/linear/linearLcs';
import type { Random } from '../../support/random';
import { symbolStatisticsOf, type SymbolStatistics } from '../sequences/symbolStatistics';
import { certifiesRatio, matchCommonestSymbol } from './guarantee';
import type { BestSoFar } from './bestSoFar';
import { prove } from './prove';
import { widerCorridor, WORTHWHILE_GAIN } from './widening';

// Shares are of the budget that is left when the stage starts.
const MYERS_SHARE = 0.1;
const LINEAR_SHARE = 0.25;
const HUNT_SZYMANSKI_SHARE = 0.8;
const GUIDE_SHARE = 0.5;

// Work is given for each line of either side.
/** Caps Myers's algorithm, which is only meant to catch pairs with few edits. */
const MYERS_WORK_PER_LINE = 2;
const COUNTING_WORK_PER_LINE = 0.5;
const LOADING_WORK_PER_LINE = 0.5;
/** About what one more guide takes, with its polishing. */
const GUIDE_WORK_PER_LINE = 8;
/** Below this, a sketch would cover so little that the linear-time algorithm finds more. */
const MIN_SKETCH_WORK_PER_LINE = 0.4;
/** Below this after the first sketch, polishing would stop far from the end, so the gaps are filled greedily. */
const MIN_POLISH_WORK_PER_LINE = 3.5;
/** Below this, the budget is tight: it affords little more than one polish. */
const TIGHT_WORK_PER_LINE = 12;
/** The spare guides are tried only above this, so that they leave enough work for widening. */
const SPARE_GUIDE_WORK_PER_LINE = 32;

/** If a guide's ranges average this length, filling its gaps greedily is nearly as good as polishing. */
const LONG_RANGE_LINES = 8;

/** Up to this many matching pairs for each line, Hunt–Szymanski beats the guides. */
const FEW_PAIRS_PER_LINE = 2;
/** The work of Hunt–Szymanski for each matching pair when most are in order, page faults included. */
const ORDERED_PAIR_WORK = 20;

/** The work of splicing, for each match range of either alignment. */
const SPLICED_RANGE_WORK = 4;

/** With less work than this ahead, other threads would start too late to help. */
const MIN_POOL_WORK = 2e7;

/** Room for a guide's sampling error, in lines. */
const GUIDE_RADIUS = 512;
/** On a tight budget: how many guides are ranked, and the radius of the first polish. */
const TIGHT_GUIDES = 2;
const TIGHT_RADIUS = 192;
/** The exact search is preferred only if it fits the budget this many times, since its cost is an estimate. */
const ESTIMATE_MARGIN = 2;
/** If the exact search will follow anyway, all earlier stages together may cost this share of it. */
const POLISH_SHARE_OF_EXACT = 1 / 8;

type Stage = (budget: Budget) => void;

/** The stages for one problem. It can be run again with a new budget, and then skips what is done. */
export class Pipeline {
  /** The guides have been tried and a round of widening has finished, so the result is not cut short. */
  hasWidened = false;
  /** The time-budgeted algorithm has had its linear time. */
  ranBudgetedLcs = false;
  private readonly lines: number;
  private plannedGuides?: Guides;
  /** Guides that have been made but not yet polished. */
  private pendingGuides: Guide[] = [];
  private isPolished = false;
  private radius = GUIDE_RADIUS;
  private exactSearch?: Band;
  private knownStatistics?: SymbolStatistics;
  private loadedStrips?: Strips;
  private finishLoading?: () => Strips;

  constructor(
    private readonly problem: Problem,
    private readonly best: BestSoFar,
    private readonly random: Random,
  ) {
    this.lines = problem.a.length + problem.b.length;
  }

  /** An estimate of the work that an exact result still takes. */
  get workToExact(): number {
    if (this.exactSearch) return this.exactSearch.remainingWork;
    return this.hasFewPairs ? this.statistics.matchingPairs * ORDERED_PAIR_WORK : this.exactWork;
  }

  run(budget: Budget): void {
    try {
      withKernelMemories(() => this.runAllStages(budget));
    } finally {
      // The kernel's memory has been handed on, so the next call loads the problem again.
      this.loadedStrips = this.finishLoading = this.exactSearch = undefined;
    }
  }

  private runAllStages(budget: Budget): void {
    this.runStages(budget, [
      this.solveIfFewEdits,
      this.sketch,
      this.solveIfFewPairs,
      this.rankFirstGuides,
      this.followGuides,
      this.countSymbols,
    ]);
    this.secureGuarantee(budget);
    this.runStages(budget, [this.followScaleModel, this.widen, this.prove]);
  }

  private runStages(budget: Budget, stages: Stage[]): void {
    for (const stage of stages) if (!this.best.isExact && !budget.exhausted) stage(budget);
  }

  /** The guides that are still to be made. */
  private get guides(): Guides {
    return (this.plannedGuides ??= guidesFor(this.problem, this.random));
  }

  private get statistics(): SymbolStatistics {
    return (this.knownStatistics ??= symbolStatisticsOf(this.problem));
  }

  private get strips(): Strips {
    return (this.loadedStrips ??= this.finishLoading?.() ?? Strips.load(this.problem));
  }

  private get hasFewPairs(): boolean {
    return this.knownStatistics !== undefined && this.knownStatistics.matchingPairs <= this.lines * FEW_PAIRS_PER_LINE;
  }

  private get exactWork(): number {
    return bandWork(this.problem, this.best.matched);
  }

  private isTight(budget: Budget): boolean {
    return budget.remainingWork < this.lines * TIGHT_WORK_PER_LINE;
  }

  /** Whether to go straight to the exact answer, rather than spend `work` on polishing first. */
  private prefersExact(work: number, budget: Budget): boolean {
    const { exactWork } = this;
    return (
      exactWork * ESTIMATE_MARGIN < budget.remainingWork && exactWork * POLISH_SHARE_OF_EXACT < budget.spent + work
    );
  }

  private readonly solveIfFewEdits: Stage = (budget) => {
    const lcs = myers(this.problem, budget.slice(MYERS_SHARE, this.lines * MYERS_WORK_PER_LINE));
    if (lcs) this.best.setExact(lcs);
  };

  /** A rough alignment of the whole pair comes before all else. */
  private readonly sketch: Stage = (budget) => {
    if (this.isPolished || this.pendingGuides.length > 0) return;
    const { problem, guides } = this;
    if (!guides.mayHaveFewPairs && Math.min(this.exactWork, budget.remainingWork) >= MIN_POOL_WORK) {
      budget.pool?.startHelpers();
      if (!this.loadedStrips) this.finishLoading = startLoading(problem, budget.pool);
    }
    const path =
      budget.remainingWork < this.lines * MIN_SKETCH_WORK_PER_LINE
        ? linearLcs(problem, budget.slice(LINEAR_SHARE), this.random)
        : this.makeNextGuide(guides.first, budget).path;
    const workPerLine = budget.remainingWork / this.lines;
    const fillsQuickly = path.matched >= rangeCount(path) * LONG_RANGE_LINES;
    // The guide may be the final result: on a tight budget, or if Hunt–Szymanski comes next and is interrupted.
    const mayBeFinal = guides.mayHaveFewPairs || workPerLine < TIGHT_WORK_PER_LINE;
    const fills = (fillsQuickly && mayBeFinal) || workPerLine < MIN_POLISH_WORK_PER_LINE;
    this.best.offer(fills ? fillGaps(problem, path, budget) : path);
  };

  private readonly countSymbols: Stage = (budget) => {
    if (!this.knownStatistics) budget.spend(this.lines * COUNTING_WORK_PER_LINE);
    this.best.tightenBound(this.statistics.upperBound);
  };

  private readonly solveIfFewPairs: Stage = (budget) => {
    if (this.guides.mayHaveFewPairs && !this.isTight(budget)) this.countSymbols(budget);
    if (this.best.isExact || !this.hasFewPairs || this.workToExact > budget.remainingWork) return;
    const lcs = huntSzymanski(this.problem, budget.slice(HUNT_SZYMANSKI_SHARE));
    if (lcs) this.best.setExact(lcs);
  };

  /** The first polish may be the only one, so it goes to the guide that probes best. Only that one is sharpened. */
  private readonly rankFirstGuides: Stage = (budget) => {
    if (this.isPolished) return;
    budget.spend(this.lines * LOADING_WORK_PER_LINE);
    if (this.prefersExact(this.lines * GUIDE_WORK_PER_LINE, budget)) return;
    const { first } = this.guides;
    const wanted = this.isTight(budget) ? TIGHT_GUIDES : Infinity;
    while (first.length > 0 && this.pendingGuides.length < wanted) this.makeNextGuide(first, budget);
    const scores = new Map(
      this.pendingGuides.map((guide) => [guide, this.corridorAround(guide.path, budget).probe(budget)]),
    );
    this.pendingGuides = [...scores]
      .sort(([, one], [, other]) => other - one)
      .map(([guide], rank) => (rank === 0 ? guide : { path: guide.path }));
  };

  private readonly followGuides: Stage = (budget) => {
    const { guides, pendingGuides } = this;
    while (!this.best.isExact) {
      const workPerLine = budget.remainingWork / this.lines;
      const queues = [guides.first, guides.further, workPerLine >= SPARE_GUIDE_WORK_PER_LINE ? guides.spare : []];
      const queue = queues.find(({ length }) => length > 0);
      const guide = pendingGuides.at(0) ?? (queue && this.makeNextGuide(queue, budget));
      if (!guide) return;
      const sharpen = this.isTight(budget) ? undefined : guide.sharpen;
      this.polishAround(sharpen?.(budget.slice(GUIDE_SHARE)) ?? guide.path, budget);
      if (budget.exhausted) return;
      pendingGuides.shift();
      if (this.prefersExact(this.lines * GUIDE_WORK_PER_LINE, budget)) return;
    }
  };

  /** Unless the bound proves its ratio, the time-budgeted algorithm gets its linear time, whatever work is left. */
  private secureGuarantee(budget: Budget): void {
    const { problem, best } = this;
    if (this.ranBudgetedLcs || best.isExact || budget.isInterrupted) return;
    this.countSymbols(budget);
    if (this.statistics.commonest.pairs > best.matched) best.offer(matchCommonestSymbol(problem, this.statistics));
    if (certifiesRatio(problem, best.matched, best.upperBound)) return;
    best.offer(budgetedLcs(problem, budget.beyond(linearTimeWork(problem)), this.random));
    this.ranBudgetedLcs = !budget.isInterrupted;
  }

  private readonly followScaleModel: Stage = (budget) => {
    if (this.hasWidened || this.prefersExact(this.lines * GUIDE_WORK_PER_LINE, budget)) return;
    this.polishAround(scaleModelGuide(this.problem, this.best.alignment, budget.slice(GUIDE_SHARE)), budget);
  };

  /** Polishes the best path in ever wider corridors. */
  private readonly widen: Stage = (budget) => {
    const { best } = this;
    for (let isGaining = true; !best.isExact && this.radius < this.lines;) {
      const corridor = widerCorridor(best.alignment, this.strips, { radius: this.radius, isGaining }, budget);
      if (!corridor || this.prefersExact(corridor.work, budget)) return;
      const before = best.matched;
      this.offer(corridor.polish(budget), budget);
      isGaining = best.matched > before * (1 + WORTHWHILE_GAIN);
      this.radius = corridor.radius;
      this.hasWidened ||= !budget.isInterrupted;
    }
  };

  private readonly prove: Stage = (budget) => {
    const { problem, strips, statistics } = this;
    const { gramLength } = this.guides;
    const onExactSearch = (band: Band): void => void (this.exactSearch = band);
    prove(this.best, { problem, strips, statistics, gramLength, onExactSearch }, budget);
    this.exactSearch = undefined;
  };

  /** Makes the next guide of a queue. */
  private makeNextGuide(queue: GuideMaker[], budget: Budget): Guide {
    const [makeGuide] = queue.splice(0, 1);
    const guide = makeGuide(this.problem, budget.slice(GUIDE_SHARE), this.random);
    this.pendingGuides.push(guide);
    return guide;
  }

  private polishAround(guide: Alignment, budget: Budget): void {
    const corridor = this.corridorAround(guide, budget);
    if (this.isPolished) return this.offer(corridor.polishDetours(this.best.alignment, budget), budget);
    this.offer(corridor.polish(budget), budget);
    this.isPolished = !budget.exhausted;
  }

  private offer(polished: Alignment, budget: Budget): void {
    if (polished.matched > 0)
      budget.spend((rangeCount(polished) + rangeCount(this.best.alignment)) * SPLICED_RANGE_WORK);
    this.best.offer(polished);
  }

  private corridorAround(guide: Alignment, budget: Budget): Corridor {
    const radius = !this.isPolished && this.isTight(budget) ? TIGHT_RADIUS : GUIDE_RADIUS;
    return Corridor.around(guide, radius, this.strips);
  }
}
