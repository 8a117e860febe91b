// Comparing the lines as multisets. Nothing has to be aligned for that, so the result is exact.
import { AlignmentBuilder, type Problem } from '../../lcs/alignment';
import type { LogPair } from '../../logs/logPair';
import type { Diff } from '../diff';
import { packMoves } from '../moves/moves';
import { changesOf, hunksOf } from './hunks';

/**
 * The hunks hold the lines that have no equal partner. A line between hunks equals some line of the other side, but not
 * necessarily the one opposite.
 */
export function diffInAnyOrder({ a, b, problem }: LogPair): Diff {
  const [inA, inB] = [withPartner(problem.a, problem.b, problem), withPartner(problem.b, problem.a, problem)];
  const builder = new AlignmentBuilder();
  for (let i = inA.indexOf(1), j = inB.indexOf(1); i >= 0; i = inA.indexOf(1, i + 1), j = inB.indexOf(1, j + 1))
    builder.add(i, j);
  const partners = builder.finish();
  const countedHunks = hunksOf(partners, inA.length, inB.length);
  const { matched } = partners;
  return {
    ...changesOf(countedHunks, a.counted, b.counted),
    alignment: { matched, upperBound: matched },
    countedHunks,
    moves: packMoves([]),
    ignoresOrder: true,
  };
}

/** For each line of `side`, 1 if it has an equal partner in `other`. Among equal lines, the first get the partners. */
function withPartner(side: Int32Array, other: Int32Array, { alphabetSize }: Problem): Uint8Array {
  const spare = new Int32Array(alphabetSize);
  for (let index = 0; index < other.length; index++) spare[other[index]]++;
  const hasPartner = new Uint8Array(side.length);
  for (let index = 0; index < side.length; index++) hasPartner[index] = Number(spare[side[index]]-- > 0);
  return hasPartner;
}
