import { AlignmentBuilder, type Alignment, type Problem } from '../../alignment';
import type { Budget } from '../../budget';
import type { SymbolStatistics } from '../../sequences/symbolStatistics';
import type { BinarySolver } from './binaryLcs';
import type { Plan } from './plan';
import { Projection, type ByBit } from './projection';
import { reduce } from './reductions';

/** A plan whose pairs come out at their positions in the problem. */
export interface Candidate extends Pick<Plan, 'length' | 'work'> {
  /** Call it once. */
  align(budget: Budget): Alignment;
}

/** Theorem 1.2 on two symbols alone. Undefined if the budget ends before there is anything. */
export function matchSymbolPair(
  { a, b, inA, inB }: Problem & SymbolStatistics,
  symbols: ByBit,
  solve: BinarySolver,
  budget: Budget,
): Candidate | undefined {
  const sideOf = (sequence: Int32Array, counts: Int32Array): { sequence: Int32Array; counts: ByBit; size: number } => {
    const [zeros, ones] = symbols.map((symbol) => counts[symbol]);
    return { sequence, counts: [zeros, ones], size: zeros + ones };
  };
  const [sideA, sideB] = [sideOf(a, inA), sideOf(b, inB)];
  const isSwapped = sideB.size < sideA.size;
  const [shorter, longer] = isSwapped ? [sideB, sideA] : [sideA, sideB];

  const { deletedFromX, deletedFromY, shape } = reduce(shorter.counts, longer.counts);
  const x = Projection.of(shorter.sequence, symbols, deletedFromX, budget);
  const y = Projection.of(longer.sequence, symbols, deletedFromY, budget);
  if (!x || !y) return undefined;
  const plan = solve({ x: x.bits, y: y.bits }, shape, budget);
  return plan && { ...plan, align: (writing) => lift(plan, { x, y, isSwapped }, writing) };
}

function lift(plan: Plan, sides: { x: Projection; y: Projection; isSwapped: boolean }, budget: Budget): Alignment {
  const { x, y, isSwapped } = sides;
  const builder = new AlignmentBuilder(plan.length);
  const add = (i: number, j: number, length: number): void => {
    for (let k = 0; k < length; k++) {
      if (isSwapped) builder.add(y.locate(j + k), x.locate(i + k));
      else builder.add(x.locate(i + k), y.locate(j + k));
    }
  };
  plan.write({ add }, budget);
  return builder.finish();
}
