// Samples of the changed lines suggest blocks, and landmarks then prove them. The longer a block, the surer a sample is
// to meet it, and where samples suggest nothing, the sides are never read whole.
import type { Problem } from '../../lcs/alignment';
import type { Budget } from '../../lcs/budget';
import { Random } from '../../support/random';
import type { SideName } from '../../text/sides';
import { A_END, A_START, B_END, B_START, HUNK_SIZE, type Hunks } from '../changes/hunks';
import { ChainTracer, type Chain } from './chains';
import { chainsWithLandmarks, MIN_LANDMARKS } from './landmarks';
import { LineStates } from './lineStates';
import { packMoves, type Moves } from './moves';
import { RunTable } from './runTable';

/** The more repetitive the lines, the longer a run must be to occur only once. */
const RUN_LENGTHS = [64, 20, 8, 3, 1];

/** The runs of A that are looked for. With more changed lines than these cover, short blocks may be missed. */
const SAMPLED_RUNS = 1 << 13;
/** The lines of B that are searched for them: this share, and at least this many. */
const [SEARCHED_SHARE, MIN_SEARCHED_LINES] = [1 / 24, 1 << 16];
/** B is searched in windows. Starting one costs a look-up and the hashing of a run, so they are not many, nor short. */
const MAX_WINDOWS = 1 << 13;
const MIN_RUNS_PER_WINDOW = 4;
/** Runs that mostly repeat even among themselves are too short to tell where a block went. */
const MIN_DISTINCT_SHARE = 0.5;
/** So few are all looked for anyway, since a block of rare lines may lie among common ones. */
const FEW_RUNS = SAMPLED_RUNS / 2;

/** Up to this many changed lines, looking at each costs less than setting a search up. */
const FEW_CHANGED_LINES = 1 << 15;

const SEED = 0x6d6f7665;

/** Linear, and always the same for the same input. It finds fewer if the budget ends first. */
export function findMoves(problem: Problem, hunks: Hunks, budget: Budget): Moves {
  if (budget.exhausted || !mayHaveMoves(problem, hunks)) return packMoves([]);
  const search = new ChainSearch(problem, hunks, budget);
  // Long runs go first: they mislead least, and what they take leaves fewer lines to sample.
  let unproven = RUN_LENGTHS.flatMap((length) => search.chainsFromRunsOf(length));
  const proven: Chain[] = [];
  // Short runs go first: more of them fit between edits, and where they repeat, that shows early.
  for (const length of RUN_LENGTHS.toReversed()) {
    const chains = chainsWithLandmarks(problem, unproven, length, budget);
    for (const chain of chains) proven.push(chain);
    unproven = unproven.filter((chain) => !chains.has(chain));
  }
  return packMoves(proven.flat());
}

/** False if few lines have changed, and none of those that A loses is one that B gains. */
export function mayHaveMoves({ a, b }: Problem, hunks: Hunks): boolean {
  const gained = new Set<number>();
  for (let at = 0, changed = 0; at < hunks.length; at += HUNK_SIZE) {
    changed += hunks[at + A_END] - hunks[at + A_START] + hunks[at + B_END] - hunks[at + B_START];
    if (changed > FEW_CHANGED_LINES) return true;
    for (let line = hunks[at + B_START]; line < hunks[at + B_END]; line++) gained.add(b[line]);
  }
  for (let at = 0; at < hunks.length; at += HUNK_SIZE)
    for (let line = hunks[at + A_START]; line < hunks[at + A_END]; line++) if (gained.has(a[line])) return true;
  return false;
}

/** Suggests chains that overlap on neither side. */
class ChainSearch {
  private readonly states: Record<SideName, LineStates>;
  private readonly tracer: ChainTracer;
  private readonly random = new Random(SEED);

  constructor(
    private readonly problem: Problem,
    hunks: Hunks,
    private readonly budget: Budget,
  ) {
    this.states = { a: new LineStates(problem.a.length, hunks, 'a'), b: new LineStates(problem.b.length, hunks, 'b') };
    this.tracer = new ChainTracer(problem, this.states, budget);
  }

  chainsFromRunsOf(length: number): Chain[] {
    if (this.budget.exhausted) return [];
    const { a } = this.problem;
    const starts = this.states.a.sample(SAMPLED_RUNS, length, this.random).filter((at) => at + length <= a.length);
    const table = new RunTable(a, starts, length);
    const isHopeless = starts.length > FEW_RUNS && table.distinctRuns < MIN_DISTINCT_SHARE * starts.length;
    if (starts.length === 0 || isHopeless) return [];
    this.searchB(table, length);

    const chains: Chain[] = [];
    for (let run = 0; run < starts.length && this.budget.spend(1); run++) {
      const place = table.onlyPlaceOf(run);
      if (place === undefined) continue;
      const seed = this.tracer.moveAround(starts[run], place);
      // A run that was met by chance rarely goes on.
      if (seed.length <= length || seed.length < MIN_LANDMARKS) continue;
      const chain = this.tracer.chainAround(seed);
      const lines = chain.reduce((sum, move) => sum + move.length, 0);
      if (lines < MIN_LANDMARKS * length) continue;
      this.take(chain);
      // A chain that would lengthen the alignment has not moved: an approximate alignment has missed it.
      if (lines <= this.pairsInTheWayOf(chain)) chains.push(chain);
    }
    return chains;
  }

  /** The matched pairs that the alignment would have to give up to match a chain. */
  private pairsInTheWayOf(chain: Chain): number {
    const { a, b } = this.states;
    const [first, last] = [chain[0], chain[chain.length - 1]];
    const above = Math.min(a.matchedBefore(first.a), b.matchedBefore(first.b));
    return Math.max(a.matchedBefore(last.a + last.length), b.matchedBefore(last.b + last.length)) - above;
  }

  private searchB(table: RunTable, length: number): void {
    const { b } = this.problem;
    const lines = Math.max(MIN_SEARCHED_LINES, SEARCHED_SHARE * b.length);
    const window = Math.max(MIN_RUNS_PER_WINDOW * length, Math.ceil(lines / MAX_WINDOWS));
    for (const start of this.states.b.sample(lines / window, window, this.random)) {
      if (!this.budget.spend(window)) return;
      table.search(b, start, start + window);
    }
  }

  private take(chain: Chain): void {
    for (const { a, b, length } of chain) {
      this.states.a.take(a, a + length);
      this.states.b.take(b, b + length);
    }
  }
}
