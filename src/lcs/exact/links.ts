import { EMPTY_ALIGNMENT, RANGE_SIZE, type Alignment } from '../alignment';
import type { Budget } from '../budget';
import { inChunks } from '../sequences/chunks';

/** The link before the first one of a chain. */
const NO_LINK = 0;

// A link is an offset to four numbers: where a match range starts, how many pairs come before it, and their last link.
const A = 0;
const B = 1;
const BEFORE = 2;
const PREVIOUS = 3;
const LINK_SIZE = 4;

const COLLECT_WORK = 1.5;

/**
 * Chains of matched pairs that share their beginnings, in one typed array. A link stands for a whole match range, so
 * similar sides need few. A chain is identified by its last link and its length; the empty one has link zero.
 */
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

  /** Whether the pair (i, j) comes right after the last pair of a chain. */
  continues(tail: number, length: number, i: number, j: number): boolean {
    const { data } = this;
    const rangeLength = length - data[tail + BEFORE];
    return data[tail + A] + rangeLength === i && data[tail + B] + rangeLength === j && tail !== NO_LINK;
  }

  /** The last link of a chain with the pair (i, j) added. The store must not be full. */
  extend(tail: number, length: number, i: number, j: number): number {
    return this.continues(tail, length, i, j) ? tail : this.add(i, j, length, tail);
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
    const live = this.mark(tails, moved, budget);
    const kept = new Links();
    // Room for as many links as tails, so that the pass over the tails is rare.
    kept.reset(Math.max(2 * live < count ? count : 2 * count, tails.length));
    const copied = inChunks(count, COLLECT_WORK, budget, (start, end) => {
      for (let index = start, link = start * LINK_SIZE; index < end; index++, link += LINK_SIZE) {
        if (moved[index] === 0) continue;
        const previous = moved[data[link + PREVIOUS] / LINK_SIZE];
        moved[index] = kept.add(data[link + A], data[link + B], data[link + BEFORE], previous);
      }
    });
    if (!copied) return false;

    for (let at = 0; at < tails.length; at++) tails[at] = moved[tails[at] / LINK_SIZE];
    this.data = kept.data;
    this.end = kept.end;
    return true;
  }

  /** The pairs of a chain. */
  trace(tail: number, matched: number): Alignment {
    if (tail === NO_LINK) return EMPTY_ALIGNMENT;
    const { data } = this;
    let size = 0;
    for (let link = tail; link !== NO_LINK; link = data[link + PREVIOUS]) size += RANGE_SIZE;
    const ranges = new Int32Array(size);
    for (let link = tail, length = matched; link !== NO_LINK; link = data[link + PREVIOUS]) {
      ranges[--size] = length - data[link + BEFORE];
      ranges[--size] = data[link + B];
      ranges[--size] = data[link + A];
      length = data[link + BEFORE];
    }
    return { ranges, matched };
  }

  private add(i: number, j: number, before: number, previous: number): number {
    const { data, end: link } = this;
    data[link + A] = i;
    data[link + B] = j;
    data[link + BEFORE] = before;
    data[link + PREVIOUS] = previous;
    this.end = link + LINK_SIZE;
    return link;
  }

  /** Marks the live links and counts them. A link comes after the one that it leads to, so one pass back is enough. */
  private mark(tails: Int32Array, marks: Int32Array, budget: Budget): number {
    const { data } = this;
    const last = marks.length - 1;
    let live = 0;
    inChunks(tails.length, COLLECT_WORK, budget, (start, end) => {
      for (let at = start; at < end; at++) marks[tails[at] / LINK_SIZE] = 1;
    });
    inChunks(last, COLLECT_WORK, budget, (start, end) => {
      for (let index = last - start; index > last - end; index--) {
        if (marks[index] === 0) continue;
        marks[data[index * LINK_SIZE + PREVIOUS] / LINK_SIZE] = 1;
        live++;
      }
    });
    marks[NO_LINK] = 0;
    return live;
  }
}
