import { countWhile } from '../../support/binarySearch';
import type { Problem } from '../../lcs/alignment';
import type { Budget } from '../../lcs/budget';
import { hunkAt, hunkCount, linesOf, type Hunks } from './hunks';
import { findLandmarks, type Landmark } from './landmarks';
import type { LineRef, SideName } from '../../text/sides';

/** Lines that are equal in both sides but out of order: their two zero-based starts, and how many they are. */
export interface Move {
  readonly a: number;
  readonly b: number;
  readonly length: number;
}

/** The more repetitive the lines, the longer a run must be to occur only once. Long ones go first, as they matter most. */
const LANDMARK_LENGTHS = [64, 20, 8, 3, 1];

/**
 * What tells a move from a chance repeat. Among n lines, a landmark turns up at a given place with odds near 1/n,
 * however the lines are distributed. There are n² pairs of places, so two in a row happen by chance and three do not.
 */
const MIN_LANDMARKS = 3;

/** Keeps the tables in the cache. With more changed lines than this, the shortest moves may be missed. */
const MAX_CANDIDATES = 1 << 13;

/** The states of a line. */
const [MATCHED, CHANGED, MOVED] = [0, 1, 2];

/** The moved blocks, in the order of A. They overlap on neither side. Linear, and fewer if the budget ends first. */
export function findMoves(problem: Problem, hunks: Hunks, budget: Budget): Move[] {
  const search = new MoveSearch(problem, hunks, budget);
  return LANDMARK_LENGTHS.flatMap((length) => search.movesAround(length)).sort((one, other) => one.a - other.a);
}

class MoveSearch {
  private readonly states: Record<SideName, Uint8Array>;
  private readonly changed = { a: 0, b: 0 };
  /** For each symbol, whether B has it on a changed line. A line of A can only move to such a line. */
  private readonly isChangedInB: Uint8Array;

  constructor(
    private readonly problem: Problem,
    private readonly hunks: Hunks,
    private readonly budget: Budget,
  ) {
    this.isChangedInB = new Uint8Array(problem.alphabetSize);
    this.states = { a: this.markChanged('a'), b: this.markChanged('b') };
  }

  /** Finds the moves that hold enough landmarks of one length. */
  movesAround(length: number): Move[] {
    if (Math.min(this.changed.a, this.changed.b) < MIN_LANDMARKS || this.budget.exhausted) return [];
    const landmarks = findLandmarks(this.problem, this.candidates(length), length, this.budget);
    const moves: Move[] = [];
    for (let next = 0; next < landmarks.length && this.budget.spend(1);) {
      const block = this.grow(landmarks[next]);
      let held = 0;
      do if (holds(block, landmarks[next], length)) held++;
      while (++next < landmarks.length && landmarks[next].a < block.a + block.length);
      if (held >= MIN_LANDMARKS) moves.push(this.claim(block));
    }
    return moves;
  }

  private markChanged(side: SideName): Uint8Array {
    const states = new Uint8Array(this.problem[side].length);
    for (let index = 0; index < hunkCount(this.hunks); index++) {
      const { start, endExclusive } = linesOf(hunkAt(this.hunks, index), side);
      for (let line = start; line < endExclusive; line++) {
        states[line] = CHANGED;
        if (side === 'b') this.isChangedInB[this.problem.b[line]] = 1;
      }
      this.changed[side] += endExclusive - start;
    }
    return states;
  }

  /** The starts of runs of A that begin with a changed line and do not overlap. */
  private candidates(length: number): number[] {
    const states = this.states.a;
    const stride = Math.max(length, Math.ceil(this.changed.a / MAX_CANDIDATES));
    const starts: number[] = [];
    let start = states.indexOf(CHANGED);
    while (start >= 0 && start + length <= states.length) {
      if (this.isChangedInB[this.problem.a[start]]) starts.push(start);
      start = states.indexOf(CHANGED, start + stride);
    }
    return starts;
  }

  /** The equal lines around a landmark. They may include matched ones: an alignment matches repetitive lines by chance. */
  private grow({ a, b }: Landmark): Move {
    const { problem, states } = this;
    const isFree = (side: SideName, line: number): boolean => states[side][line] < MOVED;
    const fits = (at: number): boolean =>
      isFree('a', a + at) && isFree('b', b + at) && problem.a[a + at] === problem.b[b + at];
    const isMatched = (at: number): boolean => states.a[a + at] === MATCHED && states.b[b + at] === MATCHED;

    let [start, end] = [0, 0];
    while (fits(end)) end++;
    while (end > 0 && fits(start - 1)) start--;
    this.budget.spend(end - start);
    while (start < end && isMatched(start)) start++;
    while (start < end && isMatched(end - 1)) end--;
    return { a: a + start, b: b + start, length: end - start };
  }

  private claim(move: Move): Move {
    this.states.a.fill(MOVED, move.a, move.a + move.length);
    this.states.b.fill(MOVED, move.b, move.b + move.length);
    return move;
  }
}

function holds(block: Move, { a, b }: Landmark, length: number): boolean {
  return b - a === block.b - block.a && a + length <= block.a + block.length;
}

/** Looks moves up by a line of either side. */
export class MoveIndex {
  private readonly ordered: Record<SideName, readonly Move[]>;

  /** `moves` are in the order of A. */
  constructor(moves: readonly Move[]) {
    this.ordered = { a: moves, b: moves.toSorted((one, other) => one.b - other.b) };
  }

  moveAt({ side, line }: LineRef): Move | undefined {
    const moves = this.ordered[side];
    const move: Move | undefined = moves[countWhile(moves.length, (at) => moves[at][side] <= line) - 1];
    return move && line < move[side] + move.length ? move : undefined;
  }
}
