import type { Alignment, Problem } from '../alignment';
import type { Budget } from '../budget';
import { wholeBlock, type Block } from './blocks';
import { CHUNK_SIZE } from './chunks';
import { Links } from './links';
import { indexOccurrences, lowerBound, searchWork, type Occurrences } from './occurrences';
import { Sampler } from './sampling';

const QUERY_WORK = 20;
const ROW_WORK = 2;
const LINK_WORK = 2;

/** Above every position: the threshold of a length that has not been reached. */
const UNREACHED = 2 ** 31 - 1;

/** Enough that a small block rarely has to collect its links. */
const MIN_LINKS = 1 << 16;

/** The exact LCS in O((n + M) log n) for M matching pairs, or undefined when the budget ran out. */
export function huntSzymanski(problem: Problem, budget: Budget): Alignment | undefined {
  const inB = indexOccurrences(problem.b, problem.alphabetSize, budget);
  if (!inB) return undefined;
  const solver = new HuntSzymanski(problem.a, inB);
  return solver.query(wholeBlock(problem), Sampler.ALL, budget) ? solver.alignment() : undefined;
}

/** The query phase of Hunt and Szymanski's algorithm. One index of b serves every block, and the buffers are reused. */
export class HuntSzymanski {
  /** The number of pairs that the last query matched. */
  matched = 0;
  /** For each length k, the first position in b at which a common subsequence of that length can end. */
  private thresholds = new Int32Array(0);
  /** For each length, the last link of that subsequence. */
  private tails = new Int32Array(0);
  private readonly links = new Links();
  /** Work that the budget has not yet been told of. */
  private owed = 0;

  constructor(
    readonly a: Int32Array,
    readonly inB: Occurrences,
  ) {}

  /** Solves a block for the sampled positions of a. False when the budget ended first; what was found stays valid. */
  query(block: Block, sampler: Sampler, budget: Budget): boolean {
    this.reset(block);
    const { a, thresholds } = this;
    const { starts, positions } = this.inB;
    const { aEnd, bStart, bEnd } = block;
    const clipped = bEnd - bStart < positions.length;
    let lastSlot = 0;
    for (let i = block.aStart + sampler.skip(); i < aEnd; i += 1 + sampler.skip()) {
      if (this.owed >= CHUNK_SIZE && !this.pay(budget)) return false;
      this.owed += ROW_WORK + sampler.work;
      let first = starts[a[i]];
      let end = starts[a[i] + 1];
      if (clipped) {
        this.owed += 2 * searchWork(end - first);
        first = lowerBound(positions, bStart, first, end);
        end = lowerBound(positions, bEnd, first, Math.min(end, first + bEnd - bStart));
      }
      if (first === end) continue;

      // Right to left, so that no subsequence uses a[i] twice.
      let at = end - 1;
      let slot = (lastSlot = this.findSlot(positions[at], lastSlot + 1));
      for (;;) {
        // Of the occurrences that fall in one slot, only the leftmost counts.
        const rightmost = at;
        while (at > first && positions[at - 1] > thresholds[slot - 1]) at--;
        this.owed += (rightmost - at) >> 1;
        if (positions[at] < thresholds[slot] && !this.lower(slot, i, positions[at], budget)) return false;
        if (at === first) break;
        if (this.owed >= CHUNK_SIZE && !this.pay(budget)) return false;
        slot = this.findSlotBelow(positions[--at], slot);
      }
    }
    this.pay(budget);
    return true;
  }

  /** The pairs that the last query matched. */
  alignment(): Alignment {
    return this.links.trace(this.tails[this.matched]);
  }

  private reset({ aStart, aEnd, bStart, bEnd }: Block): void {
    const slots = Math.min(aEnd - aStart, bEnd - bStart) + 2;
    if (this.thresholds.length < slots) {
      this.thresholds = new Int32Array(slots);
      this.tails = new Int32Array(slots);
    }
    this.thresholds[0] = -1;
    this.thresholds[1] = UNREACHED;
    this.links.reset(Math.max(aEnd - aStart, MIN_LINKS));
    this.matched = 0;
    this.owed = QUERY_WORK;
  }

  /** The first slot whose threshold is at least j. Lines that follow each other on both sides hit `likely`. */
  private findSlot(j: number, likely: number): number {
    const { thresholds } = this;
    if (thresholds[likely - 1] < j && j <= thresholds[likely]) return likely;
    this.owed += searchWork(this.matched);
    return lowerBound(thresholds, j, 1, this.matched + 1);
  }

  /** The same when the slot is known to be below `above`. It is usually close, so the search gallops. */
  private findSlotBelow(j: number, above: number): number {
    const { thresholds } = this;
    let high = above - 1;
    let step = 1;
    for (; step < high && thresholds[high - step] >= j; step *= 2) high -= step;
    this.owed += 2 * searchWork(step);
    return lowerBound(thresholds, j, Math.max(high - step + 1, 1), high);
  }

  /** Makes (i, j) the end of the best subsequence of length `slot`. False when the budget ended first. */
  private lower(slot: number, i: number, j: number, budget: Budget): boolean {
    const { links, tails, thresholds } = this;
    if (links.full && !links.collect(tails.subarray(0, this.matched + 1), budget)) return false;
    tails[slot] = links.add(i, j, tails[slot - 1]);
    thresholds[slot] = j;
    if (slot > this.matched) thresholds[++this.matched + 1] = UNREACHED;
    this.owed += LINK_WORK;
    return true;
  }

  private pay(budget: Budget): boolean {
    const work = this.owed;
    this.owed = 0;
    return budget.spend(work);
  }
}
