import type { Problem } from '../../lcs/alignment';
import type { Budget } from '../../lcs/budget';
import type { SideName } from '../../text/sides';
import type { LineStates } from './lineStates';
import type { Move } from './moves';

/** Moves that follow each other in both sides, with small edits between them. */
export type Chain = readonly Move[];

/**
 * A chain gains one credit for each equal line, and pays this many for each line of an edit. Chance matches cannot pay
 * for the edits between them, so a chain of those soon ends.
 */
const EDIT_COST = 3;
/** Credit is capped, so that even a long chain crosses only small edits. */
const MAX_CREDIT = 48;

type Direction = 1 | -1;

/** Extends a seed, one pair of equal lines, to both ends of a block that may have moved. */
export class ChainTracer {
  constructor(
    private readonly problem: Problem,
    private readonly states: Record<SideName, LineStates>,
    private readonly budget: Budget,
  ) {}

  /** The equal lines around a changed line of A and a line of B. */
  moveAround(a: number, b: number): Move {
    const below = this.equalLines(a, b, 1);
    const above = below && this.equalLines(a - 1, b - 1, -1);
    return { a: a - above, b: b - above, length: above + below };
  }

  chainAround(seed: Move): Chain {
    return [...this.follow(seed, -1).reverse(), seed, ...this.follow(seed, 1)];
  }

  /** The moves beyond a seed, up to the last at which their lines have paid for the edits between them. */
  private follow(seed: Move, direction: Direction): Move[] {
    const moves: Move[] = [];
    let [last, kept, debt] = [seed, 0, 0];
    for (let earned = seed.length; ;) {
      const next = this.moveBeyond(last, direction, (Math.min(earned, MAX_CREDIT) - debt) / EDIT_COST);
      if (!next) return moves.slice(0, kept);
      moves.push(next);
      debt += EDIT_COST * (direction > 0 ? editBetween(last, next) : editBetween(next, last)) - next.length;
      last = next;
      if (debt > 0) continue;
      earned -= debt;
      debt = 0;
      kept = moves.length;
    }
  }

  /** The next move, across the smallest edit. An edit may have up to `maxEdit` lines on each side. */
  private moveBeyond(move: Move, direction: Direction, maxEdit: number): Move | undefined {
    const a = direction > 0 ? move.a + move.length : move.a - 1;
    const b = a + move.b - move.a;
    for (let edit = 1; edit <= maxEdit && this.budget.spend(2 * edit); edit++) {
      for (let other = edit; other >= 0; other--) {
        const next =
          this.moveFrom(a + edit * direction, b + other * direction, direction) ??
          this.moveFrom(a + other * direction, b + edit * direction, direction);
        if (next) return next;
      }
    }
    return undefined;
  }

  private moveFrom(a: number, b: number, direction: Direction): Move | undefined {
    if (!this.fits(a, b) || !this.isChanged(a, b)) return undefined;
    const length = this.equalLines(a, b, direction);
    const back = direction > 0 ? 0 : length - 1;
    return { a: a - back, b: b - back, length };
  }

  /**
   * Counts equal lines up to the last changed one. Matched lines on the way count too, since the alignment may have
   * matched repetitive lines of a moved block by chance.
   */
  private equalLines(a: number, b: number, direction: Direction): number {
    let count = 0;
    while (this.fits(a + count * direction, b + count * direction)) count++;
    this.budget.spend(count);
    while (count > 0 && !this.isChanged(a + (count - 1) * direction, b + (count - 1) * direction)) count--;
    return count;
  }

  private fits(a: number, b: number): boolean {
    return this.states.a.isFree(a) && this.states.b.isFree(b) && this.problem.a[a] === this.problem.b[b];
  }

  private isChanged(a: number, b: number): boolean {
    return this.states.a.isChanged(a) || this.states.b.isChanged(b);
  }
}

/** The lines between two moves, on the side that has more. */
function editBetween(upper: Move, lower: Move): number {
  return Math.max(lower.a - upper.a, lower.b - upper.b) - upper.length;
}
