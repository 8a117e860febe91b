// Finds moved blocks by seed and extend. A gram is some consecutive lines, hashed together.
// 1. Grams are sampled from A's changed lines, and looked for in a sample of B.
// 2. A gram that is found once is a seed, and is extended across small edits into a chain of moves.
// 3. A chain counts only if it holds enough grams that are unique in both sides, which rules out chance repeats.
// The sample sizes below bound the work. A long block is nearly sure to be sampled, but among many changed lines a
// short one may be missed. Only step 3 searches the sides whole, and it is skipped if there is no chain.
import type { Problem } from '../../lcs/alignment';
import type { Budget } from '../../lcs/budget';
import { Random } from '../../support/random';
import type { SideName } from '../../text/sides';
import { A_END, A_START, B_END, B_START, HUNK_SIZE, type Hunks } from '../changes/hunks';
import { ChainTracer, type Chain } from './chains';
import { chainsWithUniqueGrams, MIN_UNIQUE_GRAMS } from './uniqueGrams';
import { LineStates } from './lineStates';
import { packMoves, type Moves } from './moves';
import { GramTable } from './gramTable';

/** The more repetitive the lines, the longer a gram must be to occur only once. */
const GRAM_LENGTHS = [64, 20, 8, 3, 1];

/** About how many grams of A are looked for, at each length. */
const SAMPLED_GRAMS = 1 << 13;
/** How many lines of B are searched: this share of B, and at least this many. */
const [SEARCHED_SHARE, MIN_SEARCHED_LINES] = [1 / 24, 1 << 16];
/** B is searched in windows. Starting one costs a look-up and the hashing of a gram, so they are few and long. */
const MAX_WINDOWS = 1 << 13;
const MIN_GRAMS_PER_WINDOW = 4;
/** A length is skipped if a smaller share of its sampled grams is distinct: they are too short to locate a block. */
const MIN_DISTINCT_SHARE = 0.5;
/** A sample of up to this many grams is never skipped, since a moved block of rare lines may lie among common ones. */
const FEW_GRAMS = SAMPLED_GRAMS / 2;

/** Up to this many changed lines, checking each of them in `mayHaveMoves` costs less than setting up a search. */
const FEW_CHANGED_LINES = 1 << 15;

const SEED = 0x6d6f7665;

/** Takes linear time, and is deterministic. It finds fewer moves if the budget runs out. */
export function findMoves(problem: Problem, hunks: Hunks, budget: Budget): Moves {
  if (budget.exhausted || !mayHaveMoves(problem, hunks)) return packMoves([]);
  const search = new ChainSearch(problem, hunks, budget);
  // Long grams seed first: they match by chance least, and their chains leave fewer lines to sample.
  let unproven = GRAM_LENGTHS.flatMap((length) => search.chainsFromGramsOf(length));
  const proven: Chain[] = [];
  // Short grams verify first: more of them fit between edits, and if they repeat, the search finds that out early.
  for (const length of GRAM_LENGTHS.toReversed()) {
    const chains = chainsWithUniqueGrams(problem, unproven, length, budget);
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

/** Finds candidate chains that overlap on neither side. */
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

  chainsFromGramsOf(length: number): Chain[] {
    if (this.budget.exhausted) return [];
    const { a } = this.problem;
    const starts = this.states.a.sample(SAMPLED_GRAMS, length, this.random).filter((at) => at + length <= a.length);
    const table = new GramTable(a, starts, length);
    const isTooRepetitive = starts.length > FEW_GRAMS && table.distinctGrams < MIN_DISTINCT_SHARE * starts.length;
    if (starts.length === 0 || isTooRepetitive) return [];
    this.searchB(table, length);

    const chains: Chain[] = [];
    for (let gram = 0; gram < starts.length && this.budget.spend(1); gram++) {
      const place = table.onlyPlaceOf(gram);
      if (place === undefined) continue;
      const seed = this.tracer.moveAround(starts[gram], place);
      // A gram that matched by chance rarely extends beyond its own lines.
      if (seed.length <= length || seed.length < MIN_UNIQUE_GRAMS) continue;
      const chain = this.tracer.chainAround(seed);
      const lines = chain.reduce((sum, move) => sum + move.length, 0);
      if (lines < MIN_UNIQUE_GRAMS * length) continue;
      this.take(chain);
      // A chain that would lengthen the alignment has not moved: an approximate alignment has missed it.
      if (lines <= this.conflictingPairs(chain)) chains.push(chain);
    }
    return chains;
  }

  /** The matched pairs that the alignment would have to give up to match a chain. */
  private conflictingPairs(chain: Chain): number {
    const { a, b } = this.states;
    const [first, last] = [chain[0], chain[chain.length - 1]];
    const above = Math.min(a.matchedBefore(first.a), b.matchedBefore(first.b));
    return Math.max(a.matchedBefore(last.a + last.length), b.matchedBefore(last.b + last.length)) - above;
  }

  private searchB(table: GramTable, length: number): void {
    const { b } = this.problem;
    const lines = Math.max(MIN_SEARCHED_LINES, SEARCHED_SHARE * b.length);
    const window = Math.max(MIN_GRAMS_PER_WINDOW * length, Math.ceil(lines / MAX_WINDOWS));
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
