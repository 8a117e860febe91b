import { AlignmentBuilder, type Alignment, type Problem } from '../alignment';
import { keepSymbols } from '../shared/subproblem';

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
  const core = keepSymbols(middle, sharedSymbols(middle));
  return {
    core,
    settled: head + tail,
    restore(alignment): Alignment {
      const builder = new AlignmentBuilder();
      builder.add(0, 0, head);
      builder.append(core.lift(alignment), head, head);
      builder.add(a.length - tail, b.length - tail, tail);
      return builder.finish();
    },
  };
}

function sharedSymbols({ a, b, alphabetSize }: Problem): Uint8Array {
  const inA = new Uint8Array(alphabetSize);
  const inBoth = new Uint8Array(alphabetSize);
  for (let i = 0; i < a.length; i++) inA[a[i]] = 1;
  for (let j = 0; j < b.length; j++) inBoth[b[j]] = inA[b[j]];
  return inBoth;
}
