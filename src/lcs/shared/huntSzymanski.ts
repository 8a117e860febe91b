import type { Alignment, Problem } from '../alignment';
import type { Budget } from '../budget';
import { wholeBlock, type Block } from './blocks';
import { CHUNK_SIZE } from './chunks';
import { Links } from './links';
import { indexOccurrences, lowerBound, searchWork, type Occurrences } from './occurrences';
import { Sampler } from './sampling';

const QUERY_WORK = 20;
const ROW_WORK = 3;
const CLIP_WORK = 10;
const RUN_WORK = 2;
const LINK_WORK = 3;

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
  /** Where the rightmost occurrence of the last row fell. */
  private lastSlot = 0;
  /** Work that the budget has not yet been told of. */
  private owed = 0;

  constructor(
    readonly a: Int32Array,
    readonly inB: Occurrences,
  ) {}

  /** Solves a block for the sampled positions of a. False when the budget ended first; what was found stays valid. */
  query(block: Block, sampler: Sampler, budget: Budget): boolean {
    this.reset(block);
    const { a } = this;
    const { starts, positions } = this.inB;
    const { aEnd, bStart, bEnd } = block;
    const clipped = bEnd - bStart < positions.length;
    for (let i = block.aStart + sampler.skip(); i < aEnd; i += 1 + sampler.skip()) {
      this.owed += ROW_WORK + sampler.work;
      if (!this.pay(budget)) return false;
      let first = starts[a[i]];
      let end = starts[a[i] + 1];
      if (clipped) {
        this.owed += CLIP_WORK + 2 * searchWork(end - first);
        first = lowerBound(positions, bStart, first, end);
        end = lowerBound(positions, bEnd, first, Math.min(end, first + bEnd - bStart));
      }
      if (first === end) continue;
      if (!this.matchRow(i, first, end, budget)) return false;
      if (end - first === 1 && sampler.keepsAll) i += this.followRun(i, positions[first], block);
    }
    budget.spend(this.owed);
    return true;
  }

  /** The pairs that the last query matched. */
  alignment(): Alignment {
    return this.links.trace(this.tails[this.matched], this.matched);
  }

  private reset({ aStart, aEnd, bStart, bEnd }: Block): void {
    const slots = Math.min(aEnd - aStart, bEnd - bStart) + 2;
    if (this.thresholds.length < slots) {
      this.thresholds = new Int32Array(slots);
      this.tails = new Int32Array(slots);
    }
    this.thresholds[0] = -1;
    this.links.reset(MIN_LINKS);
    this.lengthen(0);
    this.lastSlot = 0;
    this.owed = QUERY_WORK;
  }

  /** Matches a[i] with positions[first] to positions[end - 1]: right to left, so that no subsequence uses it twice. */
  private matchRow(i: number, first: number, end: number, budget: Budget): boolean {
    const { thresholds } = this;
    const { positions } = this.inB;
    let at = end - 1;
    let slot = (this.lastSlot = this.findSlot(positions[at], this.lastSlot + 1));
    for (;;) {
      // Of the occurrences that fall in one slot, only the leftmost counts.
      const rightmost = at;
      while (at > first && positions[at - 1] > thresholds[slot - 1]) at--;
      this.owed += (rightmost - at) >> 1;
      if (positions[at] < thresholds[slot] && !this.lower(slot, i, positions[at], budget)) return false;
      if (at === first) return true;
      if (!this.pay(budget)) return false;
      slot = this.findSlotBelow(positions[--at], slot);
    }
  }

  /** Takes the unique symbols that follow the pair (i, j) on both sides, and counts them. They need no search or link. */
  private followRun(i: number, j: number, { aEnd, bEnd }: Block): number {
    const { a, thresholds, tails, matched, lastSlot } = this;
    const { starts, positions } = this.inB;
    const tail = tails[lastSlot];
    if (!this.links.continues(tail, lastSlot, i + 1, j + 1)) return 0;
    const limit = Math.min(aEnd - i, bEnd - j, CHUNK_SIZE);
    let step = 1;
    for (; step < limit; step++) {
      const at = starts[a[i + step]];
      if (starts[a[i + step] + 1] !== at + 1 || positions[at] !== j + step) break;
      // Thresholds rise strictly, so this one is at least j + step.
      thresholds[lastSlot + step] = j + step;
      tails[lastSlot + step] = tail;
    }
    this.lastSlot += step - 1;
    if (this.lastSlot > matched) this.lengthen(this.lastSlot);
    this.owed += RUN_WORK * step;
    return step - 1;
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
    tails[slot] = links.extend(tails[slot - 1], slot - 1, i, j);
    thresholds[slot] = j;
    if (slot > this.matched) this.lengthen(slot);
    this.owed += LINK_WORK;
    return true;
  }

  private lengthen(matched: number): void {
    this.matched = matched;
    this.thresholds[matched + 1] = UNREACHED;
  }

  /** Tells the budget of the work owed, once there is enough of it. False when the budget has ended. */
  private pay(budget: Budget): boolean {
    if (this.owed < CHUNK_SIZE) return true;
    const work = this.owed;
    this.owed = 0;
    return budget.spend(work);
  }
}
