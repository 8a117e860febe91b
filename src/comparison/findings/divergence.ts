// Finds the divergence of a pair. Healthy logs differ all the time, so a log diverges where its failure starts. Other
// files, and logs with no failure, go by the density of their changes: see `firstDivergence`.
import { isNewError, Rank, type RankedMessage } from '../../logs/cause/ranking';
import { isReadAsLog, type LogPair } from '../../logs/logPair';
import { messageIndexOf } from '../../logs/messages/messageIndex';
import { countWhile } from '../../support/binarySearch';
import { otherSide, SIDE_NAMES, type LineRef, type SideName } from '../../text/sides';
import { firstDivergence, type Divergence } from '../changes/divergence';
import { hunkAt, hunkCount, type Hunks } from '../changes/hunks';
import type { Diff } from '../diff';
import { LineKind, type LineKinds } from '../kinds/lineKinds';
import { rankedMessagesIfLog } from './findings';
import { LARGE_SHARE, stopOf } from './stop';

export interface ShownDivergence extends Divergence {
  /** The line that the view jumps to. */
  readonly shown: LineRef;
}

/** B has recovered from an error if this many matched lines follow the error's last occurrence. */
const RECOVERED_LINES = 500;

export function divergenceOf(pair: LogPair, diff: Diff, kinds: LineKinds): ShownDivergence | undefined {
  if (diff.alignment.isCutShort || diff.ignoresOrder) return undefined;
  const { countedHunks, hunks } = diff;
  const line = failureLine(pair, rankedMessagesIfLog(pair, diff), kinds.b);
  if (line !== undefined) {
    const hunk = Math.min(
      hunkCount(hunks) - 1,
      countWhile(hunkCount(hunks), (at) => hunkAt(hunks, at).bEnd <= line),
    );
    return { hunk, a: hunkAt(hunks, hunk).aStart, b: line, shown: { side: 'b', line } };
  }
  const hunk = isReadAsLog(pair)
    ? divergenceWithoutFailure(pair, countedHunks)
    : firstDivergence(countedHunks, kinds.a.length)?.hunk;
  if (hunk === undefined) return undefined;
  const { aStart: a, aEnd, bStart: b, bEnd } = hunkAt(hunks, hunk);
  // Show the longer side, which is sure to have a line in the hunk's first row.
  return { hunk, a, b, shown: aEnd - a >= bEnd - b ? { side: 'a', line: a } : { side: 'b', line: b } };
}

/** The line of B with the best-ranked failure that B did not recover from. Survived errors alone are no failure. */
function failureLine({ b }: LogPair, messages: readonly RankedMessage[], kinds: Uint8Array): number | undefined {
  const failures = messages.filter(
    (message) => isNewError(message) || [Rank.NotANumber, Rank.Hang, Rank.ExplainedClosing].includes(message.rank),
  );
  if (failures.every(({ rank }) => rank === Rank.SurvivedError)) return undefined;
  let start = kinds.length;
  for (let matched = 0; start > 0 && matched < RECOVERED_LINES; start--)
    if (kinds[start - 1] === LineKind.matched) matched++;
  const lastIndexOf = ({ trace, wording, isSharedWording }: RankedMessage): number =>
    Math.max(b.counted.indexOf(trace.head), isSharedWording ? 0 : wording.last.b);
  return failures.find((failure) => lastIndexOf(failure) >= start)?.trace.head;
}

/**
 * With no failure, logs diverge only if B stops much too early, or if the rest of one run is large and mostly has
 * wordings that the other run lacks. Returns the hunk.
 */
function divergenceWithoutFailure(pair: LogPair, hunks: Hunks): number | undefined {
  const { problem } = pair;
  const stop = stopOf(pair, hunks);
  if (stop && stop.missing >= problem.a.length * LARGE_SHARE) return stop.hunk;
  const found = firstDivergence(hunks, problem.a.length);
  if (!found) return undefined;
  const { wordingOf } = messageIndexOf(pair);
  const hasDiverged = (side: SideName): boolean => {
    const tail = problem[side].subarray(found[side]);
    const unshared = tail.reduce((sum, symbol) => sum + Number(!wordingOf(symbol)?.lines[otherSide(side)]), 0);
    return unshared > Math.max(tail.length / 2, problem[side].length * LARGE_SHARE);
  };
  return SIDE_NAMES.some(hasDiverged) ? found.hunk : undefined;
}
