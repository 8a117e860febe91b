import { AlignmentBuilder, runCount, type Alignment, type Problem } from '../alignment';
import { keepSymbols, type Subproblem } from '../shared/subproblem';

const IN_A = 1;
const IN_B = 2;

/** A smaller problem with the same answer: LCS(original) = LCS(core) + settled. */
export interface Shrunk {
  readonly core: Problem;
  readonly settled: number;
  /** Turns an alignment of the core into one of the original. */
  restore(alignment: Alignment): Alignment;
}

/** Sets aside the common ends and the symbols that only one side has. */
export function shrink({ a, b, alphabetSize }: Problem): Shrunk {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;

  const middle = { a: a.subarray(head, a.length - tail), b: b.subarray(head, b.length - tail), alphabetSize };
  const reduced = withoutOneSidedSymbols(middle);
  return {
    core: reduced ?? middle,
    settled: head + tail,
    restore(alignment): Alignment {
      const ofMiddle = reduced?.lift(alignment) ?? alignment;
      const builder = new AlignmentBuilder(runCount(ofMiddle) + 2);
      builder.add(0, 0, head);
      builder.append(ofMiddle, head, head);
      builder.add(a.length - tail, b.length - tail, tail);
      return builder.finish();
    },
  };
}

/** Undefined if there are none, which saves a copy. */
function withoutOneSidedSymbols(problem: Problem): Subproblem | undefined {
  const sides = new Uint8Array(problem.alphabetSize);
  markSymbols(sides, problem.a, IN_A);
  markSymbols(sides, problem.b, IN_B);
  if (!sides.includes(IN_A) && !sides.includes(IN_B)) return undefined;
  for (let symbol = 0; symbol < sides.length; symbol++) sides[symbol] = sides[symbol] === (IN_A | IN_B) ? 1 : 0;
  return keepSymbols(problem, sides);
}

function markSymbols(sides: Uint8Array, sequence: Int32Array, side: number): void {
  for (let at = 0; at < sequence.length; at++) sides[sequence[at]] |= side;
}
