import { AlignmentBuilder, forEachRange, rangeCount, type Alignment, type Problem } from '../alignment';

/** Some of a sequence's symbols, and where each came from. */
export interface Selection {
  readonly symbols: Int32Array;
  readonly positions: Int32Array;
}

/** A problem made of a selection from each side of a larger one. */
export class Subproblem implements Problem {
  readonly a: Int32Array;
  readonly b: Int32Array;

  constructor(
    readonly fromA: Selection,
    readonly fromB: Selection,
    readonly alphabetSize: number,
  ) {
    this.a = fromA.symbols;
    this.b = fromB.symbols;
  }

  /** The same pairs, at their positions in the larger problem. */
  lift(alignment: Alignment): Alignment {
    const [inA, inB] = [this.fromA.positions, this.fromB.positions];
    const builder = new AlignmentBuilder(2 * rangeCount(alignment));
    const addRange = (i: number, j: number, length: number): void => {
      const last = length - 1;
      if (inA[i + last] - inA[i] === last && inB[j + last] - inB[j] === last) {
        builder.add(inA[i], inB[j], length);
      } else {
        const half = length >> 1;
        addRange(i, j, half);
        addRange(i + half, j + half, length - half);
      }
    };
    forEachRange(alignment, addRange);
    return builder.finish();
  }
}

/** The problem with only the symbols whose flag in `isKept` is 1. */
export function keepSymbols({ a, b, alphabetSize }: Problem, isKept: Uint8Array): Subproblem {
  return new Subproblem(select(a, isKept), select(b, isKept), alphabetSize);
}

function select(sequence: Int32Array, isKept: Uint8Array): Selection {
  // Pages that are never written cost nothing, so full-size arrays save a counting pass.
  const symbols = new Int32Array(sequence.length);
  const positions = new Int32Array(sequence.length);
  let size = 0;
  for (let at = 0; at < sequence.length; at++) {
    symbols[size] = sequence[at];
    positions[size] = at;
    size += isKept[sequence[at]];
  }
  return { symbols: symbols.subarray(0, size), positions: positions.subarray(0, size) };
}
