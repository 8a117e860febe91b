// Where two runs part for good. For a log that is where its failure starts, since healthy runs differ all the time.
import { isNewError, Rank, type RankedMessage } from '../../logs/cause/ranking';
import { isReadAsLog, type LogPair } from '../../logs/logPair';
import { indexOf } from '../../logs/messages/messageIndex';
import { countWhile } from '../../support/binarySearch';
import { otherSide, SIDE_NAMES, type LineRef, type SideName } from '../../text/sides';
import { firstDivergence, type Divergence } from '../changes/divergence';
import { hunkAt, hunkCount, type Hunks } from '../changes/hunks';
import type { Diff } from '../diff';
import { LineKind, type LineKinds } from '../kinds/lineKinds';
import { messagesOf } from './findings';
import { LARGE_SHARE, stopOf } from './stop';

export interface Parting extends Divergence {
  /** The line to show for it. */
  readonly shown: LineRef;
}

/** A run that matches the other for this many lines after an error has got over it. */
const RECOVERED_LINES = 500;

export function partingOf(pair: LogPair, diff: Diff, kinds: LineKinds): Parting | undefined {
  if (diff.alignment.isCutShort || diff.ignoresOrder) return undefined;
  const { countedHunks, hunks } = diff;
  const line = failureLine(pair, messagesOf(pair, diff), kinds.b);
  if (line !== undefined) {
    const hunk = Math.min(
      hunkCount(hunks) - 1,
      countWhile(hunkCount(hunks), (at) => hunkAt(hunks, at).bEnd <= line),
    );
    return { hunk, a: hunkAt(hunks, hunk).aStart, b: line, shown: { side: 'b', line } };
  }
  const hunk = isReadAsLog(pair)
    ? partingOfLogs(pair, countedHunks)
    : firstDivergence(countedHunks, kinds.a.length)?.hunk;
  if (hunk === undefined) return undefined;
  const { aStart: a, aEnd, bStart: b, bEnd } = hunkAt(hunks, hunk);
  // The longer side has a line in the hunk's first row.
  return { hunk, a, b, shown: aEnd - a >= bEnd - b ? { side: 'a', line: a } : { side: 'b', line: b } };
}

function failureLine({ b }: LogPair, messages: readonly RankedMessage[], kinds: Uint8Array): number | undefined {
  const failures = messages.filter(
    (message) => isNewError(message) || [Rank.NotANumber, Rank.Hang, Rank.Aftermath].includes(message.rank),
  );
  if (failures.every(({ rank }) => rank === Rank.SurvivedError)) return undefined;
  let start = kinds.length;
  for (let matched = 0; start > 0 && matched < RECOVERED_LINES; start--)
    if (kinds[start - 1] === LineKind.matched) matched++;
  const lastIndexOf = ({ trace, wording, isFamiliar }: RankedMessage): number =>
    Math.max(b.counted.indexOf(trace.head), isFamiliar ? 0 : wording.last.b);
  return failures.find((failure) => lastIndexOf(failure) >= start)?.trace.head;
}

/** Without a failure, logs have parted where a large part of one is missing or says what the other never does. */
function partingOfLogs(pair: LogPair, hunks: Hunks): number | undefined {
  const { problem } = pair;
  const stop = stopOf(pair, hunks);
  if (stop && stop.missing >= problem.a.length * LARGE_SHARE) return stop.hunk;
  const found = firstDivergence(hunks, problem.a.length);
  if (!found) return undefined;
  const { wordingOf } = indexOf(pair);
  const hasParted = (side: SideName): boolean => {
    const tail = problem[side].subarray(found[side]);
    const unheard = tail.reduce((sum, symbol) => sum + Number(!wordingOf(symbol)?.lines[otherSide(side)]), 0);
    return unheard > Math.max(tail.length / 2, problem[side].length * LARGE_SHARE);
  };
  return SIDE_NAMES.some(hasParted) ? found.hunk : undefined;
}
