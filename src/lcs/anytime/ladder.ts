import type { Algorithm } from '../algorithm';
import type { Alignment, Problem } from '../alignment';
import { alignRareSymbols } from '../bounds/rareSymbols';
import type { Budget } from '../budget';
import { budgetedLcs } from '../papers/budgeted/budgetedLcs';
import { Corridor } from '../corridor/corridor';
import { Strips } from '../corridor/strips';
import { bandWork } from '../exact/band';
import { myers } from '../exact/myers';
import { fillGaps } from '../guides/fillGaps';
import { guidesFor, tellingRunLength } from '../guides/guides';
import { linearLcs } from '../papers/linear/linearLcs';
import type { Random } from '../../support/random';
import { takeCensus, type SymbolCensus } from '../sequences/symbolCensus';
import { huntSzymanski } from '../exact/huntSzymanski';
import type { Incumbent } from './incumbent';
import { prove } from './prove';

// Shares are of the budget that is left when the step starts.
const MYERS_SHARE = 0.1;
const LINEAR_SHARE = 0.25;
const HUNT_SZYMANSKI_SHARE = 0.8;
const RARE_SYMBOLS_SHARE = 0.25;
const GUARANTEE_SHARE = 0.03;
const GUIDE_SHARE = 0.5;

/** Caps for the steps that would take any budget given to them. */
const MYERS_WORK_PER_LINE = 2;
const GUARANTEE_WORK_PER_LINE = 8;

/** About what one more guide takes, with its polishing. */
const GUIDE_WORK_PER_LINE = 8;

/** The least work that making a sketch and filling its gaps take. */
const SKETCH_WORK_PER_LINE = 3;
/** About the work of all steps up to the end of the first polish. */
const POLISH_WORK_PER_LINE = 32;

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
  private readonly lines: number;
  private takenCensus?: SymbolCensus;
  private readonly tellingLength: number;
  private readonly guides: Algorithm[];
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

  run(budget: Budget): void {
    const steps = [
      (): void => this.solveIfFewEdits(budget),
      (): void => this.guessIfShort(budget),
      (): void => this.best.tighten(this.census.upperBound),
      (): void => this.solveIfFewPairs(budget),
      (): void => this.secureGuarantee(budget),
      (): void => this.followGuides(budget),
      (): void => this.followRareSymbols(budget),
      (): void => this.widen(budget),
      (): void =>
        prove(this.best, { strips: this.strips, census: this.census, tellingLength: this.tellingLength }, budget),
    ];
    for (const step of steps) {
      if (this.best.isExact || budget.exhausted) return;
      step();
    }
  }

  private get census(): SymbolCensus {
    return (this.takenCensus ??= takeCensus(this.problem));
  }

  private get strips(): Strips {
    return (this.loadedStrips ??= new Strips(this.problem));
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

  /** Short of time, a rough alignment comes before all else. With too little even to sketch, only sampling finds one. */
  private guessIfShort(budget: Budget): void {
    const { problem, best, guides, random } = this;
    const workPerLine = budget.remainingWork / this.lines;
    if (this.isPolished || workPerLine >= POLISH_WORK_PER_LINE) return;
    const canSketch = workPerLine >= SKETCH_WORK_PER_LINE;
    const guide = canSketch
      ? guides[0](problem, budget.slice(GUIDE_SHARE), random)
      : linearLcs(problem, budget.slice(LINEAR_SHARE), random);
    best.offer(fillGaps(problem, guide, budget));
    if (canSketch) guides[0] = (): Alignment => best.alignment;
  }

  private solveIfFewPairs(budget: Budget): void {
    const { matchingPairs } = this.census;
    if (matchingPairs > this.lines * FEW_PAIRS_PER_LINE || matchingPairs * ORDERED_PAIR_WORK > budget.remainingWork)
      return;
    const lcs = huntSzymanski(this.problem, budget.slice(HUNT_SZYMANSKI_SHARE));
    if (lcs) this.best.settle(lcs);
  }

  /** The paper's algorithm rarely wins, but it is the only step with a worst-case ratio. */
  private secureGuarantee(budget: Budget): void {
    if (this.exactWork * ESTIMATE_MARGIN < budget.remainingWork) return;
    const slice = budget.slice(GUARANTEE_SHARE, this.lines * GUARANTEE_WORK_PER_LINE);
    this.best.offer(budgetedLcs(this.problem, slice, this.random));
  }

  private followGuides(budget: Budget): void {
    while (this.guides.length > 0 && !this.best.isExact) {
      const guide = this.guides[0](this.problem, budget.slice(GUIDE_SHARE), this.random);
      this.follow(guide, budget);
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
    const mayRunShort = corridor.work * ESTIMATE_MARGIN > budget.remainingWork;
    if (guide !== this.best.alignment) this.best.offer(mayRunShort ? fillGaps(this.problem, guide, budget) : guide);
    if (!this.best.isExact) this.best.offer(corridor.polish(budget));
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
    }
  }
}
