import { AlignmentBuilder, forEachRange, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';

/** How many lines, of both sides together, may be skipped to get back in step. */
const MAX_SKIP = 12;

/** A guess at the length of a match range, to size the result in advance. */
const LINES_PER_RANGE = 4;

/**
 * Matches greedily from each of a guide's ranges to the next. It is several times cheaper than polishing, and nearly as
 * good where edits are short. Related sides need it when the budget is too small to polish.
 */
export function fillGaps(problem: Problem, guide: Alignment, budget: Budget): Alignment {
  const walker = new GreedyWalker(problem);
  forEachRange(guide, (aStart, bStart, length) => {
    walker.walkTo(aStart, bStart, budget);
    walker.take(length);
  });
  walker.walkTo(problem.a.length, problem.b.length, budget);
  return walker.builder.finish();
}

class GreedyWalker {
  readonly builder: AlignmentBuilder;
  private i = 0;
  private j = 0;

  constructor(private readonly problem: Problem) {
    this.builder = new AlignmentBuilder(Math.floor(Math.min(problem.a.length, problem.b.length) / LINES_PER_RANGE));
  }

  take(length: number): void {
    this.builder.add(this.i, this.j, length);
    this.i += length;
    this.j += length;
  }

  walkTo(aEnd: number, bEnd: number, budget: Budget): void {
    const { a, b } = this.problem;
    for (let work = 0; this.i < aEnd && this.j < bEnd && budget.spend(work);) {
      const { i, j } = this;
      const room = Math.min(aEnd - i, bEnd - j);
      let length = 0;
      while (length < room && a[i + length] === b[j + length]) length++;
      this.take(length);
      const skipped = this.skipEdit(aEnd, bEnd);
      work = (length + skipped * skipped) / 2 + MAX_SKIP;
    }
    this.i = aEnd;
    this.j = bEnd;
  }

  /** Moves to the nearest place where two lines in a row match, or else one, or else a little towards the gap's end. */
  private skipEdit(aEnd: number, bEnd: number): number {
    const { a, b } = this.problem;
    const { i: fromA, j: fromB } = this;
    let hasMoved = false;
    for (let skip = 1; skip <= MAX_SKIP; skip++) {
      for (let i = fromA, j = fromB + skip; j >= fromB; i++, j--) {
        if (i + 1 >= aEnd || j + 1 >= bEnd || a[i] !== b[j]) continue;
        const isTwo = a[i + 1] === b[j + 1];
        if (hasMoved && !isTwo) continue;
        this.i = i;
        this.j = j;
        if (isTwo) return skip;
        hasMoved = true;
      }
    }
    if (hasMoved) return MAX_SKIP;
    const inA = Math.round((MAX_SKIP * (aEnd - fromA)) / Math.max(1, aEnd - fromA + bEnd - fromB));
    this.i += inA;
    this.j += MAX_SKIP - inA;
    return MAX_SKIP;
  }
}
