import { EMPTY_ALIGNMENT, RUN_SIZE, type Alignment } from '../alignment';
import type { Budget } from '../budget';
import { inChunks } from './chunks';

/** The link before the first one of a chain. */
export const NO_LINK = 0;

// A link is an offset to three numbers: a matched pair and the link before it.
const A = 0;
const B = 1;
const PREVIOUS = 2;
const LINK_SIZE = 3;

const COLLECT_WORK = 1;

/** Chains of matched pairs that share their beginnings, in one typed array. */
export class Links {
  private data = new Int32Array(LINK_SIZE);
  private end = LINK_SIZE;

  get full(): boolean {
    return this.end === this.data.length;
  }

  /** Forgets every link and makes room for at least `capacity`. */
  reset(capacity: number): void {
    const size = (capacity + 1) * LINK_SIZE;
    if (this.data.length < size) this.data = new Int32Array(size);
    this.end = LINK_SIZE;
  }

  /** The store must not be full. */
  add(i: number, j: number, previous: number): number {
    const link = this.end;
    this.data[link + A] = i;
    this.data[link + B] = j;
    this.data[link + PREVIOUS] = previous;
    this.end = link + LINK_SIZE;
    return link;
  }

  /**
   * Drops the links that none of `tails` leads to, and renumbers `tails`. The store doubles if it stays half full.
   * When the budget ends first, the answer is false and nothing has changed.
   */
  collect(tails: Int32Array, budget: Budget): boolean {
    const { data } = this;
    const count = this.end / LINK_SIZE;
    // Non-zero for a live link: first a mark, then its new offset.
    const moved = new Int32Array(count);
    for (const tail of tails) moved[tail / LINK_SIZE] = 1;
    let live = 0;
    const marked = inChunks(count - 1, COLLECT_WORK, budget, (start, end) => {
      for (let index = count - 1 - start; index > count - 1 - end; index--) {
        if (moved[index] === 0) continue;
        moved[data[index * LINK_SIZE + PREVIOUS] / LINK_SIZE] = 1;
        live++;
      }
    });
    if (!marked) return false;

    const kept = new Links();
    kept.reset(2 * live < count ? count : 2 * count);
    moved[NO_LINK] = NO_LINK;
    const copied = inChunks(count, COLLECT_WORK, budget, (start, end) => {
      for (let index = start, link = start * LINK_SIZE; index < end; index++, link += LINK_SIZE) {
        if (moved[index] === 0) continue;
        moved[index] = kept.add(data[link + A], data[link + B], moved[data[link + PREVIOUS] / LINK_SIZE]);
      }
    });
    if (!copied) return false;

    for (let at = 0; at < tails.length; at++) tails[at] = moved[tails[at] / LINK_SIZE];
    this.data = kept.data;
    this.end = kept.end;
    return true;
  }

  /** The chain that ends in `tail`. */
  trace(tail: number): Alignment {
    if (tail === NO_LINK) return EMPTY_ALIGNMENT;
    const { data } = this;
    const runs = new Int32Array(this.countRuns(tail) * RUN_SIZE);
    let matched = 0;
    for (let link = tail, at = runs.length, length = 0; link !== NO_LINK; link = data[link + PREVIOUS]) {
      length++;
      if (!this.startsRun(link)) continue;
      runs[--at] = length;
      runs[--at] = data[link + B];
      runs[--at] = data[link + A];
      matched += length;
      length = 0;
    }
    return { runs, matched };
  }

  private countRuns(tail: number): number {
    let count = 0;
    for (let link = tail; link !== NO_LINK; link = this.data[link + PREVIOUS]) if (this.startsRun(link)) count++;
    return count;
  }

  private startsRun(link: number): boolean {
    const { data } = this;
    const previous = data[link + PREVIOUS];
    return (
      previous === NO_LINK || data[previous + A] + 1 !== data[link + A] || data[previous + B] + 1 !== data[link + B]
    );
  }
}
