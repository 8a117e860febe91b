import type { Problem } from '../../lcs/alignment';
import type { LogPair } from '../../logs/logPair';
import { messageIndexOf } from '../../logs/messages/messageIndex';
import { hunkAt, hunkCount, type Hunks } from '../changes/hunks';

/** An early stop: the place where B ends while A goes on. */
export interface Stop {
  readonly hunk: number;
  /** How many more lines A has from there. */
  readonly missing: number;
}

/** After a stop, A has more than this many lines left for each of B's. B may have a few, which can match by chance. */
const MIN_REST_RATIO = 4;

/** The share of a run's lines that counts as a large part of it. */
export const LARGE_SHARE = 0.1;

/**
 * Two runs are seldom equally long, so a stop counts only if B lacks a large part of A, or a wording that the rest of A
 * has. `hunks` are in indexes of counted lines.
 */
export function stopOf(pair: LogPair, hunks: Hunks): Stop | undefined {
  const { a } = pair.problem;
  const stop = tailOfA(pair.problem, hunks);
  if (!stop || stop.missing >= a.length * LARGE_SHARE) return stop;
  const { wordingOf } = messageIndexOf(pair);
  return a.subarray(hunkAt(hunks, stop.hunk).aStart).some((symbol) => wordingOf(symbol)?.lines.b === 0)
    ? stop
    : undefined;
}

/** The hunk from which the rest of A most outweighs the rest of B, if there is one. */
function tailOfA({ a, b }: Problem, hunks: Hunks): Stop | undefined {
  const count = hunkCount(hunks);
  // If the last lines match, B ran to its end.
  if (count === 0 || b.length === 0 || hunkAt(hunks, count - 1).aEnd < a.length) return undefined;
  let stop: Stop | undefined;
  for (let hunk = count - 1, best = 0; hunk >= 0; hunk--) {
    const { aStart, bStart } = hunkAt(hunks, hunk);
    const [restA, restB] = [a.length - aStart, b.length - bStart];
    const excess = restA - restB * MIN_REST_RATIO;
    if (excess > best) [stop, best] = [{ hunk, missing: restA - restB }, excess];
  }
  return stop;
}
