import type { Algorithm } from '../algorithm';
import type { Alignment, Problem } from '../alignment';
import { alignRareSymbols } from '../bounds/rareSymbols';
import type { Budget } from '../budget';
import { budgetedLcs } from '../papers/budgeted/budgetedLcs';
import { linearTimeWork } from '../papers/budgeted/linearTime';
import { Corridor } from '../corridor/corridor';
import { Strips } from '../corridor/strips';
import { bandWork, type Band } from '../exact/band';
import { myers } from '../exact/myers';
import { fillGaps } from '../guides/fillGaps';
import { guidesFor, tellingRunLength } from '../guides/guides';
import { linearLcs } from '../papers/linear/linearLcs';
import type { Random } from '../../support/random';
import { takeCensus, type SymbolCensus } from '../sequences/symbolCensus';
import { huntSzymanski } from '../exact/huntSzymanski';
import { certifiesRatio, matchCommonestSymbol } from './guarantee';
import type { Incumbent } from './incumbent';
import { prove } from './prove';

// Shares are of the budget that is left when the step starts.
const MYERS_SHARE = 0.1;
const LINEAR_SHARE = 0.25;
const HUNT_SZYMANSKI_SHARE = 0.8;
const RARE_SYMBOLS_SHARE = 0.25;
const GUIDE_SHARE = 0.5;

/** Myers would take any budget given to it. */
const MYERS_WORK_PER_LINE = 2;
const CENSUS_WORK_PER_LINE = 0.5;

/** About what one more guide takes, with its polishing. */
const GUIDE_WORK_PER_LINE = 8;

/** The least work that making a sketch and filling its gaps take. */
const SKETCH_WORK_PER_LINE = 3;
/** About the work of all steps up to the end of the first polish. */
const POLISH_WORK_PER_LINE = 8;

/** Up to this many matching pairs for each line, Hunt–Szymanski beats the guides. */
const FEW_PAIRS_PER_LINE = 2;

/** The work of Hunt–Szymanski for each matching pair when most are in order, page faults included. */
const ORDERED_PAIR_WORK = 20;

/** Room for a guide's sampling error, in lines. */
const GUIDE_RADIUS = 512;
const WIDENING_FACTOR = 8;
const MIN_WIDENING_FACTOR = 2;

/** Where less than this share matches, much of it does by chance, and the best path wanders far from any guide. */
const WANDERING_SIMILARITY = 0.65;
const WANDERING_RADIUS = 1 << 14;

/** While a round of widening gains this share, the next may take the time that was kept for the bound. */
const WORTHWHILE_GAIN = 0.0005;
const WIDENING_SHARES = { gaining: 0.8, settled: 0.35 };

/** A step is counted on to finish when it fits the budget this many times, since costs are only estimates. */
const ESTIMATE_MARGIN = 2;

/** Polishing is not worth more than this share of an exact search that is going to follow anyway. */
const POLISH_SHARE_OF_EXACT = 1 / 16;

/** The ladder of methods for one problem. It can be climbed again with a new budget, and skips what is done. */
export class Ladder {
  /** Every guide has been followed, and the best path polished once more with wider room. */
  isClimbed = false;
  /** The time-budgeted algorithm has had its linear time. */
  ranPaper = false;
  private readonly lines: number;
  private takenCensus?: SymbolCensus;
  private readonly tellingLength: number;
  private readonly guides: Algorithm[];
  private firstGuide?: Alignment;
  private exactSearch?: Band;
  private isPolished = false;
  private radius = GUIDE_RADIUS;
  private loadedStrips?: Strips;

  constructor(
    private readonly problem: Problem,
    private readonly best: Incumbent,
    private readonly random: Random,
  ) {
    this.lines = problem.a.length + problem.b.length;
    this.tellingLength = tellingRunLength(problem, random);
    this.guides = guidesFor(this.tellingLength);
  }

  /** An estimate. */
  get workToExact(): number {
    if (this.exactSearch) return this.exactSearch.remainingWork;
    return this.hasFewPairs ? this.census.matchingPairs * ORDERED_PAIR_WORK : this.exactWork;
  }

  run(budget: Budget): void {
    this.climb(budget, [this.solveIfFewEdits, this.sketch, this.countSymbols, this.solveIfFewPairs, this.followGuides]);
    this.secureGuarantee(budget);
    this.climb(budget, [this.followRareSymbols, this.widen, this.prove]);
  }

  private climb(budget: Budget, steps: ((budget: Budget) => void)[]): void {
    for (const step of steps) if (!this.best.isExact && !budget.exhausted) step.call(this, budget);
  }

  private get census(): SymbolCensus {
    return (this.takenCensus ??= takeCensus(this.problem));
  }

  private get strips(): Strips {
    return (this.loadedStrips ??= Strips.load(this.problem));
  }

  private get hasFewPairs(): boolean {
    return this.takenCensus !== undefined && this.takenCensus.matchingPairs <= this.lines * FEW_PAIRS_PER_LINE;
  }

  private get exactWork(): number {
    return bandWork(this.problem, this.best.matched);
  }

  /** Whether to go straight to the exact answer, rather than spend `work` on polishing first. */
  private prefersExact(work: number, budget: Budget): boolean {
    const { exactWork } = this;
    return exactWork * ESTIMATE_MARGIN < budget.remainingWork && exactWork * POLISH_SHARE_OF_EXACT < work;
  }

  private solveIfFewEdits(budget: Budget): void {
    const lcs = myers(this.problem, budget.slice(MYERS_SHARE, this.lines * MYERS_WORK_PER_LINE));
    if (lcs) this.best.settle(lcs);
  }

  /** A rough alignment of the whole pair comes before all else. With too little time to sketch, sampling finds one. */
  private sketch(budget: Budget): void {
    const { problem, best, random } = this;
    if (this.firstGuide) return;
    const workPerLine = budget.remainingWork / this.lines;
    const canSketch = workPerLine >= SKETCH_WORK_PER_LINE;
    const guide = canSketch
      ? this.guides[0](problem, budget.slice(GUIDE_SHARE), random)
      : linearLcs(problem, budget.slice(LINEAR_SHARE), random);
    best.offer(workPerLine < POLISH_WORK_PER_LINE ? fillGaps(problem, guide, budget) : guide);
    if (canSketch) this.firstGuide = best.alignment;
  }

  private countSymbols(budget: Budget): void {
    const { best, problem } = this;
    if (!this.takenCensus) budget.spend(this.lines * CENSUS_WORK_PER_LINE);
    best.tighten(this.census.upperBound);
    if (this.census.commonest.pairs > best.matched) best.offer(matchCommonestSymbol(problem, this.census));
  }

  private solveIfFewPairs(budget: Budget): void {
    if (!this.hasFewPairs || this.workToExact > budget.remainingWork) return;
    const lcs = huntSzymanski(this.problem, budget.slice(HUNT_SZYMANSKI_SHARE));
    if (lcs) this.best.settle(lcs);
  }

  /** Unless the bound proves its ratio, the time-budgeted algorithm gets its linear time, whatever work is left. */
  private secureGuarantee(budget: Budget): void {
    const { problem, best } = this;
    if (this.ranPaper || budget.isInterrupted || certifiesRatio(problem, best.matched, best.upperBound)) return;
    this.countSymbols(budget);
    if (certifiesRatio(problem, best.matched, best.upperBound)) return;
    best.offer(budgetedLcs(problem, budget.beyond(linearTimeWork(problem)), this.random));
    this.ranPaper = !budget.isInterrupted;
  }

  private followGuides(budget: Budget): void {
    while (this.guides.length > 0 && !this.best.isExact) {
      const first = this.isPolished ? undefined : this.firstGuide;
      this.follow(first ?? this.guides[0](this.problem, budget.slice(GUIDE_SHARE), this.random), budget);
      if (budget.exhausted) return;
      this.guides.shift();
      if (this.prefersExact(this.lines * GUIDE_WORK_PER_LINE, budget)) return;
    }
  }

  private followRareSymbols(budget: Budget): void {
    if (this.prefersExact(this.lines * GUIDE_WORK_PER_LINE, budget)) return;
    const rare = alignRareSymbols(this.problem, this.census, budget.slice(RARE_SYMBOLS_SHARE));
    if (!rare) return;
    this.best.tighten(rare.upperBound);
    this.follow(rare, budget);
  }

  private follow(guide: Alignment, budget: Budget): void {
    const corridor = Corridor.around(guide, GUIDE_RADIUS, this.strips);
    if (this.isPolished) return this.best.offer(corridor.polishDetours(this.best.alignment, budget));
    // A guide's own runs are long and natural, so they go in first and win ties against the polished path.
    if (guide !== this.firstGuide) this.best.offer(guide);
    this.best.offer(corridor.polish(budget));
    this.isPolished = !budget.exhausted;
  }

  /** Re-centres on the best path, with ever more room. */
  private widen(budget: Budget): void {
    const { best } = this;
    for (let isGaining = true; !best.isExact && this.radius < this.lines;) {
      const allowance = budget.remainingWork * (isGaining ? WIDENING_SHARES.gaining : WIDENING_SHARES.settled);
      const wanders = 2 * best.matched < this.lines * WANDERING_SIMILARITY;
      const radius = Math.max(this.radius * WIDENING_FACTOR, wanders ? WANDERING_RADIUS : 0);
      const widest = Corridor.around(best.alignment, radius, this.strips);
      const corridor = widest.narrowedTo(allowance, isGaining ? this.radius : this.radius * MIN_WIDENING_FACTOR);
      if (!corridor || this.prefersExact(corridor.work, budget)) return;
      const before = best.matched;
      best.offer(corridor.polish(budget));
      isGaining = best.matched > before * (1 + WORTHWHILE_GAIN);
      this.radius = corridor.radius;
      this.isClimbed ||= !budget.exhausted;
    }
  }

  private prove(budget: Budget): void {
    const { problem, strips, census, tellingLength } = this;
    const onExactSearch = (band: Band): void => void (this.exactSearch = band);
    prove(this.best, { problem, strips, census, tellingLength, onExactSearch }, budget);
    this.exactSearch = undefined;
  }
}
