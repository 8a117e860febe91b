import type { Problem } from '../../lcs/alignment';
import type { LogPair } from '../../logs/logPair';
import { indexOf } from '../../logs/messages/messageIndex';
import { hunkAt, hunkCount, type Hunks } from '../changes/hunks';

/** Where B ends while A goes on. */
export interface Stop {
  readonly hunk: number;
  /** How many more lines A has from there. */
  readonly missing: number;
}

/** From there on A has more than this many lines for each of B. Those few may have matched by chance. */
const MIN_LEAD = 4;

/** A part of a run is large if it has this share of its lines. */
export const LARGE_SHARE = 0.1;

/** Two runs are seldom equally long, so B must lack a large part or something that A says. `hunks` are of counted lines. */
export function stopOf(pair: LogPair, hunks: Hunks): Stop | undefined {
  const { a } = pair.problem;
  const stop = tailOfA(pair.problem, hunks);
  if (!stop || stop.missing >= a.length * LARGE_SHARE) return stop;
  const { wordingOf } = indexOf(pair);
  return a.subarray(hunkAt(hunks, stop.hunk).aStart).some((symbol) => wordingOf(symbol)?.lines.b === 0)
    ? stop
    : undefined;
}

function tailOfA({ a, b }: Problem, hunks: Hunks): Stop | undefined {
  const count = hunkCount(hunks);
  // Runs that end with the same line have both come to their end.
  if (count === 0 || b.length === 0 || hunkAt(hunks, count - 1).aEnd < a.length) return undefined;
  let stop: Stop | undefined;
  for (let hunk = count - 1, best = 0; hunk >= 0; hunk--) {
    const { aStart, bStart } = hunkAt(hunks, hunk);
    const [restA, restB] = [a.length - aStart, b.length - bStart];
    const lead = restA - restB * MIN_LEAD;
    if (lead > best) [stop, best] = [{ hunk, missing: restA - restB }, lead];
  }
  return stop;
}
