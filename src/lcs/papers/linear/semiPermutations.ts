import type { Alignment, Problem } from '../../alignment';
import type { Budget } from '../../budget';
import type { Random } from '../../../support/random';
import type { Block } from '../../sequences/blocks';
import { DenseAlphabet } from '../shared/denseAlphabet';
import { PairChain } from '../../exact/pairChain';

const REFINE_WORK = 5;

/** One side of a block, refined so that no symbol appears twice. Symbols have their numbers in the block's alphabet. */
class RefinedSide {
  /** The symbol at each offset. */
  readonly symbols: Int32Array;
  /** How often each symbol appeared. */
  readonly counts: Int32Array;
  /** The one position that each symbol keeps. */
  readonly kept: Int32Array;

  constructor(
    private readonly sequence: Int32Array,
    size: number,
    private readonly random?: Random,
  ) {
    this.symbols = new Int32Array(size);
    this.counts = new Int32Array(2 * size);
    this.kept = new Int32Array(2 * size);
  }

  refine(start: number, end: number, alphabet: DenseAlphabet): void {
    const { sequence, symbols, counts, kept, random } = this;
    counts.fill(0);
    for (let at = start; at < end; at++) {
      const symbol = (symbols[at - start] = alphabet.numberOf(sequence[at]));
      // The k-th appearance takes over with probability 1/k, which leaves each as likely as any other.
      if (++counts[symbol] === 1 || random?.below(counts[symbol]) === 0) kept[symbol] = at;
    }
  }
}

/**
 * Aligns blocks of up to `size` as semi-permutations, with no index and in memory of that size.
 * Each symbol keeps a random appearance, or its first if there is no generator.
 */
export class SemiPermutations {
  private readonly alphabet: DenseAlphabet;
  private readonly inA: RefinedSide;
  private readonly inB: RefinedSide;
  private readonly chain = new PairChain();

  constructor({ a, b, alphabetSize }: Problem, size: number, random?: Random) {
    this.alphabet = new DenseAlphabet(Math.min(alphabetSize, 2 * size));
    this.inA = new RefinedSide(a, size, random);
    this.inB = new RefinedSide(b, size, random);
  }

  /** A block is small, so it is finished even if the budget ends. */
  align(block: Block, budget: Budget): Alignment {
    const { alphabet, inA, inB, chain } = this;
    const { aStart, aEnd, bStart, bEnd } = block;
    budget.spend((aEnd - aStart + bEnd - bStart) * REFINE_WORK);
    alphabet.clear();
    inA.refine(aStart, aEnd, alphabet);
    inB.refine(bStart, bEnd, alphabet);
    chain.reset(block);
    for (let i = aStart; i < aEnd; i++) {
      const symbol = inA.symbols[i - aStart];
      if (inA.kept[symbol] === i && inB.counts[symbol] > 0) chain.matchRow(i, inB.kept, symbol, symbol + 1, budget);
    }
    chain.reportWork(budget);
    return chain.alignment();
  }
}
