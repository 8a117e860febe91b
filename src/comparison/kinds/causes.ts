// The new lines of a log that may explain its failure.
import { Rank, ranksOf, type Suspect } from '../../logs/cause/ranking';
import type { Trace } from '../../logs/cause/traces';
import type { LogPair } from '../../logs/logPair';
import { LineKind } from './lineKinds';
import { isError, tracesOf } from './logKinds';
import { wordingsOf, type Wording } from './wordings';

/** A run that matches the other for this many lines after an error has got over it. */
const RECOVERED_LINES = 500;

/** So many new lines are ranked, from each end of the stretch that is searched. */
const SUSPECTS_FROM_EACH_END = 50_000;

const EXPLAINING = [Rank.Marked, Rank.WordedNearClosing, Rank.Worded];

interface Cause extends Suspect {
  readonly wording: Wording;
  readonly rank: Rank;
}

/** The line of B at which its failure starts: the likeliest cause among the errors that it did not get over. */
export function failureLine(pair: LogPair, kindsB: Uint8Array): number | undefined {
  const wordings = wordingsOf(pair);
  let start = kindsB.length;
  for (let index = start - 1, matched = 0; index >= 0 && matched < RECOVERED_LINES; index--) {
    if (kindsB[index] === LineKind.matched) matched++;
    else if (kindsB[index] === LineKind.lone && isError(wordings.at('b', index)?.role)) matched = 0;
    start = index;
  }
  return causesFrom(pair, kindsB, start).at(0)?.line;
}

/** The likeliest causes in B, each with another wording. */
export function firstCauses(pair: LogPair, kindsB: Uint8Array, count: number): Trace[] {
  const traces = tracesOf(pair, 'b');
  const found = new Map<Wording, Trace>();
  const causes = causesFrom(pair, kindsB, 0);
  for (const { line, wording, rank } of causes) {
    // What only stands beside a closing line, or is one, is listed for want of anything better.
    if (found.size === count || (rank > causes[0].rank && !EXPLAINING.includes(rank))) break;
    const isInTrace = [...found.values()].some(({ head, endExclusive }) => head < line && line < endExclusive);
    if (!found.has(wording) && !isInTrace) found.set(wording, traces.from(line));
  }
  return [...found.values()];
}

function causesFrom(pair: LogPair, kindsB: Uint8Array, start: number): Cause[] {
  const wordings = wordingsOf(pair);
  const first: number[] = [];
  const last: number[] = [];
  for (let at = start; at < kindsB.length && first.length < SUSPECTS_FROM_EACH_END; at++)
    if (kindsB[at] === LineKind.lone) first.push(at);
  for (let at = kindsB.length - 1; at > (first.at(-1) ?? at) && last.length < SUSPECTS_FROM_EACH_END; at--)
    if (kindsB[at] === LineKind.lone) last.push(at);
  const suspects = [...first, ...last.reverse()].flatMap((index) => {
    const wording = wordings.at('b', index);
    return wording
      ? { line: pair.b.counted.lineOf(index), role: wording.role, isFamiliar: wording.sides.has('a'), wording }
      : [];
  });
  const ranks = ranksOf(suspects);
  const causes = suspects.map((suspect, index) => ({ ...suspect, rank: ranks[index] }));
  return causes.filter(({ rank }) => rank <= Rank.Closing).sort((x, y) => x.rank - y.rank);
}
