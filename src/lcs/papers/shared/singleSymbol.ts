import { AlignmentBuilder, EMPTY_ALIGNMENT, type Alignment } from '../../alignment';
import type { Budget } from '../../budget';
import { wholeBlock, type Block } from '../../sequences/blocks';
import { inChunks } from '../../sequences/chunks';
import { frequency, searchWork, seek, type IndexedProblem } from '../../sequences/occurrences';

const PAIR_WORK = 5;

/** One for each edge of a block. */
const SEEKS = 4;

/** Matches the symbol that is most frequent on both sides: at least M ÷ (|a| + |b|) pairs, for M matching pairs. */
export function matchBestSymbol(problem: IndexedProblem, budget: Budget): Alignment {
  let best = 0;
  let most = 0;
  inChunks(problem.alphabetSize, 1, budget, (start, end) => {
    for (let symbol = start; symbol < end; symbol++) {
      const count = Math.min(frequency(problem.inA, symbol), frequency(problem.inB, symbol));
      if (count <= most) continue;
      best = symbol;
      most = count;
    }
  });
  return most === 0 ? EMPTY_ALIGNMENT : matchSymbol(problem, best, wholeBlock(problem), budget);
}

/** Matches one symbol as often as the block allows. */
export function matchSymbol({ inA, inB }: IndexedProblem, symbol: number, block: Block, budget: Budget): Alignment {
  const aFirst = seek(inA, symbol, block.aStart);
  const bFirst = seek(inB, symbol, block.bStart);
  const count = Math.min(seek(inA, symbol, block.aEnd) - aFirst, seek(inB, symbol, block.bEnd) - bFirst);
  budget.spend(SEEKS * searchWork(frequency(inA, symbol)));
  const builder = new AlignmentBuilder();
  inChunks(count, PAIR_WORK, budget, (start, end) => {
    for (let k = start; k < end; k++) builder.add(inA.positions[aFirst + k], inB.positions[bFirst + k]);
  });
  return builder.finish();
}
