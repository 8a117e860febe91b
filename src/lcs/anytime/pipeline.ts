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
import { remodel } from '../guides/remodel';
import type { Guide, GuideMaker } from '../guides/sketch';
import { budgetedLcs } from '../papers/budgeted/budgetedLcs';
import { linearTimeWork } from '../papers/budgeted/linearTime';
import { linearLcs } from '../papers/linear/linearLcs';
import type { Random } from '../../support/random';
import { symbolStatisticsOf, type SymbolStatistics } from '../sequences/symbolStatistics';
import { certifiesRatio, matchCommonestSymbol } from './guarantee';
import type { Incumbent } from './incumbent';
import { prove } from './prove';

// Shares are of the budget that is left when the step starts.
const MYERS_SHARE = 0.1;
const LINEAR_SHARE = 0.25;
const HUNT_SZYMANSKI_SHARE = 0.8;
const GUIDE_SHARE = 0.5;

// Work is given for each line of either side.
/** Myers would take any budget given to it. */
const MYERS_WORK_PER_LINE = 2;
const CENSUS_WORK_PER_LINE = 0.5;
const LOADING_WORK_PER_LINE = 0.5;
/** About what one more guide takes, with its polishing. */
const GUIDE_WORK_PER_LINE = 8;
/** With less than this, a sketch would cover so little that sampling the whole pair finds more. */
const MIN_SKETCH_WORK_PER_LINE = 0.4;
/** With less than this left after the sketch, polishing would not finish, so the gaps are filled greedily. */
const MIN_POLISH_WORK_PER_LINE = 5;
/** With less than this left, there is time for little more than one polish. */
const HURRIED_WORK_PER_LINE = 12;
/** With this much left, the spare guides do not crowd out widening. */
const SPARE_GUIDE_WORK_PER_LINE = 32;

/** Between runs of this many lines, filling gaps greedily is far quicker than polishing and nearly as good. */
const LONG_RUN_LINES = 8;

/** Up to this many matching pairs for each line, Hunt–Szymanski beats the guides. */
const FEW_PAIRS_PER_LINE = 2;
/** The work of Hunt–Szymanski for each matching pair when most are in order, page faults included. */
const ORDERED_PAIR_WORK = 20;

/** The work of splicing, for each run of either alignment. */
const SPLICED_RUN_WORK = 4;

/** With less work than this ahead, other threads would start too late to help. */
const MIN_CREW_WORK = 2e7;

/** Room for a guide's sampling error, in lines. */
const GUIDE_RADIUS = 512;
/** In a hurry, the guides that are ranked and the room that the best one gets. */
const HURRIED_GUIDES = 2;
const HURRIED_RADIUS = 192;
const WIDENING_FACTOR = 8;
const MIN_WIDENING_FACTOR = 2;
/** Where less than this share matches, much of it does by chance, and the best path wanders far from any guide. */
const WANDERING_SIMILARITY = 0.65;
const WANDERING_RADIUS = 1 << 15;
/** While a round of widening gains this share, the next may take the time that was kept for the bound. */
const WORTHWHILE_GAIN = 0.002;
const WIDENING_SHARES = { gaining: 0.85, settled: 0.35 };
/** A step is counted on to finish when it fits the budget this many times, since costs are only estimates. */
const ESTIMATE_MARGIN = 2;
/** All polishing together is not worth more than this share of an exact search that is going to follow anyway. */
const POLISH_SHARE_OF_EXACT = 1 / 8;

type Step = (budget: Budget) => void;

/** The ladder of methods for one problem. It can be climbed again with a new budget, and skips what is done. */
export class Pipeline {
  /** Every guide has been followed, and the best path polished once more with wider room. */
  isClimbed = false;
  /** The time-budgeted algorithm has had its linear time. */
  ranPaper = false;
  private readonly lines: number;
  private plannedGuides?: Guides;
  /** Guides that have been made and are still to be followed. */
  private drafts: Guide[] = [];
  private isPolished = false;
  private radius = GUIDE_RADIUS;
  private exactSearch?: Band;
  private takenCensus?: SymbolStatistics;
  private loadedStrips?: Strips;
  private finishLoading?: () => Strips;

  constructor(
    private readonly problem: Problem,
    private readonly best: Incumbent,
    private readonly random: Random,
  ) {
    this.lines = problem.a.length + problem.b.length;
  }

  /** An estimate. */
  get workToExact(): number {
    if (this.exactSearch) return this.exactSearch.remainingWork;
    return this.hasFewPairs ? this.census.matchingPairs * ORDERED_PAIR_WORK : this.exactWork;
  }

  run(budget: Budget): void {
    try {
      withKernelMemories(() => this.climbAll(budget));
    } finally {
      // The kernel's memory has been handed on, so another run loads the problem again.
      this.loadedStrips = this.finishLoading = this.exactSearch = undefined;
    }
  }

  private climbAll(budget: Budget): void {
    this.climb(budget, [
      this.solveIfFewEdits,
      this.sketch,
      this.solveIfFewPairs,
      this.rankFirstGuides,
      this.followGuides,
      this.countSymbols,
    ]);
    this.secureGuarantee(budget);
    this.climb(budget, [this.followModel, this.widen, this.prove]);
  }

  private climb(budget: Budget, steps: Step[]): void {
    for (const step of steps) if (!this.best.isExact && !budget.exhausted) step(budget);
  }

  /** Those that are still to be made. */
  private get guides(): Guides {
    return (this.plannedGuides ??= guidesFor(this.problem, this.random));
  }

  private get census(): SymbolStatistics {
    return (this.takenCensus ??= symbolStatisticsOf(this.problem));
  }

  private get strips(): Strips {
    return (this.loadedStrips ??= this.finishLoading?.() ?? Strips.load(this.problem));
  }

  private get hasFewPairs(): boolean {
    return this.takenCensus !== undefined && this.takenCensus.matchingPairs <= this.lines * FEW_PAIRS_PER_LINE;
  }

  private get exactWork(): number {
    return bandWork(this.problem, this.best.matched);
  }

  private isHurried(budget: Budget): boolean {
    return budget.remainingWork < this.lines * HURRIED_WORK_PER_LINE;
  }

  /** Whether to go straight to the exact answer, rather than spend `work` on polishing first. */
  private prefersExact(work: number, budget: Budget): boolean {
    const { exactWork } = this;
    return (
      exactWork * ESTIMATE_MARGIN < budget.remainingWork && exactWork * POLISH_SHARE_OF_EXACT < budget.spent + work
    );
  }

  private readonly solveIfFewEdits: Step = (budget) => {
    const lcs = myers(this.problem, budget.slice(MYERS_SHARE, this.lines * MYERS_WORK_PER_LINE));
    if (lcs) this.best.settle(lcs);
  };

  /** A rough alignment of the whole pair comes before all else. */
  private readonly sketch: Step = (budget) => {
    if (this.isPolished || this.drafts.length > 0) return;
    const { problem, guides } = this;
    if (!guides.mayHaveFewPairs && Math.min(this.exactWork, budget.remainingWork) >= MIN_CREW_WORK) {
      budget.pool?.gather();
      if (!this.loadedStrips) this.finishLoading = startLoading(problem, budget.pool);
    }
    const path =
      budget.remainingWork < this.lines * MIN_SKETCH_WORK_PER_LINE
        ? linearLcs(problem, budget.slice(LINEAR_SHARE), this.random)
        : this.draft(guides.first, budget).path;
    const workPerLine = budget.remainingWork / this.lines;
    const fillsQuickly = path.matched >= rangeCount(path) * LONG_RUN_LINES;
    // The exact search for few pairs comes next, and leaves nothing if the clock stops it.
    const isAllThereMayBe = guides.mayHaveFewPairs || workPerLine < HURRIED_WORK_PER_LINE;
    const fills = (fillsQuickly && isAllThereMayBe) || workPerLine < MIN_POLISH_WORK_PER_LINE;
    this.best.offer(fills ? fillGaps(problem, path, budget) : path);
  };

  private readonly countSymbols: Step = (budget) => {
    if (!this.takenCensus) budget.spend(this.lines * CENSUS_WORK_PER_LINE);
    this.best.tighten(this.census.upperBound);
  };

  private readonly solveIfFewPairs: Step = (budget) => {
    if (this.guides.mayHaveFewPairs && !this.isHurried(budget)) this.countSymbols(budget);
    if (this.best.isExact || !this.hasFewPairs || this.workToExact > budget.remainingWork) return;
    const lcs = huntSzymanski(this.problem, budget.slice(HUNT_SZYMANSKI_SHARE));
    if (lcs) this.best.settle(lcs);
  };

  /** The first polish may be the only one, so it goes to the guide that probes best. Only that one is sharpened. */
  private readonly rankFirstGuides: Step = (budget) => {
    if (this.isPolished) return;
    budget.spend(this.lines * LOADING_WORK_PER_LINE);
    if (this.prefersExact(this.lines * GUIDE_WORK_PER_LINE, budget)) return;
    const { first } = this.guides;
    const wanted = this.isHurried(budget) ? HURRIED_GUIDES : Infinity;
    while (first.length > 0 && this.drafts.length < wanted) this.draft(first, budget);
    const scores = new Map(this.drafts.map((guide) => [guide, this.corridorAround(guide.path, budget).probe(budget)]));
    this.drafts = [...scores]
      .sort(([, one], [, other]) => other - one)
      .map(([guide], rank) => (rank === 0 ? guide : { path: guide.path }));
  };

  private readonly followGuides: Step = (budget) => {
    const { guides, drafts } = this;
    while (!this.best.isExact) {
      const workPerLine = budget.remainingWork / this.lines;
      const queues = [guides.first, guides.further, workPerLine >= SPARE_GUIDE_WORK_PER_LINE ? guides.spare : []];
      const queue = queues.find(({ length }) => length > 0);
      const guide = drafts.at(0) ?? (queue && this.draft(queue, budget));
      if (!guide) return;
      const sharpen = this.isHurried(budget) ? undefined : guide.sharpen;
      this.follow(sharpen?.(budget.slice(GUIDE_SHARE)) ?? guide.path, budget);
      if (budget.exhausted) return;
      drafts.shift();
      if (this.prefersExact(this.lines * GUIDE_WORK_PER_LINE, budget)) return;
    }
  };

  /** Unless the bound proves its ratio, the time-budgeted algorithm gets its linear time, whatever work is left. */
  private secureGuarantee(budget: Budget): void {
    const { problem, best } = this;
    if (this.ranPaper || best.isExact || budget.isInterrupted) return;
    this.countSymbols(budget);
    if (this.census.commonest.pairs > best.matched) best.offer(matchCommonestSymbol(problem, this.census));
    if (certifiesRatio(problem, best.matched, best.upperBound)) return;
    best.offer(budgetedLcs(problem, budget.beyond(linearTimeWork(problem)), this.random));
    this.ranPaper = !budget.isInterrupted;
  }

  private readonly followModel: Step = (budget) => {
    if (this.isClimbed || this.prefersExact(this.lines * GUIDE_WORK_PER_LINE, budget)) return;
    this.follow(remodel(this.problem, this.best.alignment, budget.slice(GUIDE_SHARE)), budget);
  };

  /** Re-centres on the best path, with ever more room. */
  private readonly widen: Step = (budget) => {
    const { best } = this;
    for (let isGaining = true; !best.isExact && this.radius < this.lines;) {
      const allowance = budget.remainingWork * (isGaining ? WIDENING_SHARES.gaining : WIDENING_SHARES.settled);
      const wanders = 2 * best.matched < this.lines * WANDERING_SIMILARITY;
      const radius = Math.max(this.radius * WIDENING_FACTOR, wanders ? WANDERING_RADIUS : 0);
      const widest = Corridor.around(best.alignment, radius, this.strips);
      const corridor = widest.narrowedTo(allowance, isGaining ? this.radius : this.radius * MIN_WIDENING_FACTOR);
      if (!corridor || this.prefersExact(corridor.work, budget)) return;
      const before = best.matched;
      this.offer(corridor.polish(budget), budget);
      isGaining = best.matched > before * (1 + WORTHWHILE_GAIN);
      this.radius = corridor.radius;
      this.isClimbed ||= !budget.isInterrupted;
    }
  };

  private readonly prove: Step = (budget) => {
    const { problem, strips, census } = this;
    const { tellingLength } = this.guides;
    const onExactSearch = (band: Band): void => void (this.exactSearch = band);
    prove(this.best, { problem, strips, census, tellingLength, onExactSearch }, budget);
    this.exactSearch = undefined;
  };

  /** Makes the next guide of a queue. */
  private draft(queue: GuideMaker[], budget: Budget): Guide {
    const [makeGuide] = queue.splice(0, 1);
    const guide = makeGuide(this.problem, budget.slice(GUIDE_SHARE), this.random);
    this.drafts.push(guide);
    return guide;
  }

  private follow(guide: Alignment, budget: Budget): void {
    const corridor = this.corridorAround(guide, budget);
    if (this.isPolished) return this.offer(corridor.polishDetours(this.best.alignment, budget), budget);
    this.offer(corridor.polish(budget), budget);
    this.isPolished = !budget.exhausted;
  }

  private offer(polished: Alignment, budget: Budget): void {
    if (polished.matched > 0) budget.spend((rangeCount(polished) + rangeCount(this.best.alignment)) * SPLICED_RUN_WORK);
    this.best.offer(polished);
  }

  private corridorAround(guide: Alignment, budget: Budget): Corridor {
    const radius = !this.isPolished && this.isHurried(budget) ? HURRIED_RADIUS : GUIDE_RADIUS;
    return Corridor.around(guide, radius, this.strips);
  }
}
