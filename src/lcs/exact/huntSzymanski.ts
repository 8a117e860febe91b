import { lowerBound } from '../../support/binarySearch';
import type { Alignment, Problem } from '../alignment';
import type { Budget } from '../budget';
import { wholeBlock, type Block } from '../sequences/blocks';
import { CHUNK_SIZE } from '../sequences/chunks';
import { indexOccurrences, searchWork, type Occurrences } from '../sequences/occurrences';
import { PairChain } from './pairChain';
import { Sampler } from '../sequences/sampling';

const ROW_WORK = 3;
const CLIP_WORK = 10;
const RANGE_PAIR_WORK = 2;

/** The exact LCS in O((n + M) log n) for M matching pairs, or undefined when the budget ran out. */
export function huntSzymanski(problem: Problem, budget: Budget): Alignment | undefined {
  const inB = indexOccurrences(problem.b, problem.alphabetSize, budget);
  if (!inB) return undefined;
  const solver = new HuntSzymanski(problem.a, inB);
  return solver.query(wholeBlock(problem), Sampler.ALL, budget) ? solver.alignment() : undefined;
}

/** The query phase of Hunt and Szymanski's algorithm. One index of b serves every block, and the buffers are reused. */
export class HuntSzymanski extends PairChain {
  constructor(
    readonly a: Int32Array,
    readonly inB: Occurrences,
  ) {
    super();
  }

  /** Solves a block for the sampled positions of a. False when the budget ended first; what was found stays valid. */
  query(block: Block, sampler: Sampler, budget: Budget): boolean {
    this.reset(block);
    const { a } = this;
    const { starts, positions } = this.inB;
    const { aEnd, bStart, bEnd } = block;
    const clipped = bEnd - bStart < positions.length;
    for (let i = block.aStart + sampler.skip(); i < aEnd; i += 1 + sampler.skip()) {
      this.unreportedWork += ROW_WORK + sampler.work;
      if (!this.reportWorkIfDue(budget)) return false;
      let first = starts[a[i]];
      let end = starts[a[i] + 1];
      if (clipped) {
        this.unreportedWork += CLIP_WORK + 2 * searchWork(end - first);
        first = lowerBound(positions, bStart, first, end);
        end = lowerBound(positions, bEnd, first, Math.min(end, first + bEnd - bStart));
      }
      if (first === end) continue;
      if (!this.matchRow(i, positions, first, end, budget)) return false;
      if (end - first === 1 && sampler.keepsAll) i += this.extendRange(i, positions[first], block);
    }
    this.reportWork(budget);
    return true;
  }

  /** Matches the unique symbols that follow (i, j) on both sides, with no search or new link. Returns their number. */
  private extendRange(i: number, j: number, { aEnd, bEnd }: Block): number {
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
    this.unreportedWork += RANGE_PAIR_WORK * step;
    return step - 1;
  }
}
