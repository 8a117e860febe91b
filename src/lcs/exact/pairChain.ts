import { lowerBound } from '../../support/binarySearch';
import type { Alignment } from '../alignment';
import type { Budget } from '../budget';
import type { Block } from '../sequences/blocks';
import { Links } from './links';
import { searchWork } from '../sequences/occurrences';

const QUERY_WORK = 20;
const LINK_WORK = 3;

/** Work is reported in batches, for speed. A batch is small enough for a budget of a few thousand. */
const MAX_UNREPORTED_WORK = 256;

/** Above every position: the threshold of a length that has not been reached. */
const UNREACHED = 2 ** 31 - 1;

/** Enough that a small block rarely has to collect its links. */
const MIN_LINKS = 1 << 16;

/** The longest chain of pairs that rises on both sides, among pairs given row by row. Its buffers are reused. */
export class PairChain {
  /** The number of pairs that the last query matched. */
  matched = 0;
  /** For each length k, the first position in b at which a common subsequence of that length can end. */
  protected thresholds = new Int32Array(0);
  /** For each length, the last link of that subsequence. */
  protected tails = new Int32Array(0);
  protected readonly links = new Links();
  /** The slot, an index into `thresholds`, of the previous row's rightmost occurrence. */
  protected lastSlot = 0;
  protected unreportedWork = 0;

  /** The pairs that the last query matched. */
  alignment(): Alignment {
    return this.links.trace(this.tails[this.matched], this.matched);
  }

  /** Starts a query whose pairs lie in the block. */
  reset({ aStart, aEnd, bStart, bEnd }: Block): void {
    const slots = Math.min(aEnd - aStart, bEnd - bStart) + 2;
    if (this.thresholds.length < slots) {
      this.thresholds = new Int32Array(slots);
      this.tails = new Int32Array(slots);
    }
    this.thresholds[0] = -1;
    this.links.reset(MIN_LINKS);
    this.lengthen(0);
    this.lastSlot = 0;
    this.unreportedWork = QUERY_WORK;
  }

  /** Matches a[i] with positions[first] to positions[end - 1]: right to left, so that no subsequence uses it twice. */
  matchRow(i: number, positions: Int32Array, first: number, end: number, budget: Budget): boolean {
    const { thresholds } = this;
    let at = end - 1;
    let slot = (this.lastSlot = this.findSlot(positions[at], this.lastSlot + 1));
    for (;;) {
      // Of the occurrences that fall in one slot, only the leftmost counts.
      const rightmost = at;
      while (at > first && positions[at - 1] > thresholds[slot - 1]) at--;
      this.unreportedWork += (rightmost - at) >> 1;
      if (positions[at] < thresholds[slot] && !this.lower(slot, i, positions[at], budget)) return false;
      if (at === first) return true;
      if (!this.reportWorkIfDue(budget)) return false;
      slot = this.findSlotBelow(positions[--at], slot);
    }
  }

  /** The first slot whose threshold is at least j. Lines that follow each other on both sides hit `likely`. */
  private findSlot(j: number, likely: number): number {
    const { thresholds } = this;
    if (thresholds[likely - 1] < j && j <= thresholds[likely]) return likely;
    this.unreportedWork += searchWork(this.matched);
    return lowerBound(thresholds, j, 1, this.matched + 1);
  }

  /** Like `findSlot`, for a slot known to be below `above`. It is usually close, so the search gallops. */
  private findSlotBelow(j: number, above: number): number {
    const { thresholds } = this;
    let high = above - 1;
    let step = 1;
    for (; step < high && thresholds[high - step] >= j; step *= 2) high -= step;
    this.unreportedWork += 2 * searchWork(step);
    return lowerBound(thresholds, j, Math.max(high - step + 1, 1), high);
  }

  /** Makes (i, j) the end of the best subsequence of length `slot`. False when the budget ended first. */
  protected lower(slot: number, i: number, j: number, budget: Budget): boolean {
    const { links, tails, thresholds } = this;
    if (links.full && !links.collect(tails.subarray(0, this.matched + 1), budget)) return false;
    tails[slot] = links.extend(tails[slot - 1], slot - 1, i, j);
    thresholds[slot] = j;
    if (slot > this.matched) this.lengthen(slot);
    this.unreportedWork += LINK_WORK;
    return true;
  }

  protected lengthen(matched: number): void {
    this.matched = matched;
    this.thresholds[matched + 1] = UNREACHED;
  }

  /** Reports the work once a batch is full. False when the budget has ended. */
  protected reportWorkIfDue(budget: Budget): boolean {
    return this.unreportedWork < MAX_UNREPORTED_WORK || this.reportWork(budget);
  }

  reportWork(budget: Budget): boolean {
    const work = this.unreportedWork;
    this.unreportedWork = 0;
    return budget.spend(work);
  }
}
