import { groupBy } from '../../support/groupBy';
import { MAX_LINE_LENGTH } from '../../logs/cause/hiddenText';
import { skeletonOf } from '../../logs/messages/skeleton';
import { otherSide, SIDE_NAMES, type SideName } from '../../text/sides';
import { Precedent, type LogPair } from '../../logs/logPair';
import type { Hunks } from '../changes/hunks';
import { forEachChanged, LineKind, type LineKinds } from './lineKinds';

/** So many lines of each side are read in search of an updated one. */
const MAX_READ_LINES = 50_000;

type Pair = Pick<LogPair, 'a' | 'b' | 'problem' | 'precedents'>;

/** In a file that is no log, a changed line is the counterpart of at most one changed line of the other side. */
export function textKinds(pair: Pair, hunks: Hunks): LineKinds {
  const { problem } = pair;
  const kinds = { a: new Uint8Array(problem.a.length), b: new Uint8Array(problem.b.length) };
  const leftOver: Record<SideName, number[]> = { a: [], b: [] };
  for (const side of SIDE_NAMES) {
    const [symbols, others] = [problem[side], problem[otherSide(side)]];
    const spare = new Int32Array(problem.alphabetSize);
    forEachChanged(hunks, otherSide(side), (index) => spare[others[index]]++);
    forEachChanged(hunks, side, (index) => {
      const hasMoved =
        spare[symbols[index]]-- > 0 || (side === 'b' && pair.precedents?.linesOfB[index] === Precedent.line);
      kinds[side][index] = hasMoved ? LineKind.moved : LineKind.lone;
      if (!hasMoved && leftOver[side].length < MAX_READ_LINES) leftOver[side].push(index);
    });
  }
  if (leftOver.a.length > 0 && leftOver.b.length > 0) markUpdated(pair, leftOver, kinds);
  return kinds;
}

function markUpdated(pair: Pair, leftOver: Record<SideName, number[]>, kinds: LineKinds): void {
  const skeletonAt = (side: SideName, index: number): number =>
    skeletonOf(pair[side], pair[side].counted.lineOf(index), MAX_LINE_LENGTH, { keepsOutcomes: false });
  const waiting = groupBy(leftOver.a.toReversed(), (index) => skeletonAt('a', index));
  for (const index of leftOver.b) {
    const counterpart = waiting.get(skeletonAt('b', index))?.pop();
    if (counterpart !== undefined) kinds.a[counterpart] = kinds.b[index] = LineKind.updated;
  }
}
