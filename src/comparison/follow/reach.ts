// How far into A a run has got that is still going on. The longest alignment cannot tell: it would match B's last lines
// one by one all over the rest of A. So a path pays for each line of A that it skips, and ends where it has gained most.
import { forEachRange, type Problem } from '../../lcs/alignment';
import { Precedent } from '../../logs/logPair';
import { counted } from '../../support/counting';
import { sharedInt32Array } from '../../support/sharedCopy';
import { TextFile } from '../../text/lines/textFile';
import type { SideName } from '../../text/sides';
import { alignByDefault, budgetFor } from '../budgetFor';
import type { MaskedPair } from '../readPair';

/** The counted lines of each side up to the last at which B agreed with A. */
export type Reach = Readonly<Record<SideName, number>>;

export const NO_REACH: Reach = { a: 0, b: 0 };

/** One matched line pays for skipping this many of A. */
const SKIPS_PER_MATCH = 4;

/** Each round aligns what the last has left of B. The first nearly always gets to its last few lines. */
const MAX_ROUNDS = 4;

/** Goes on from an earlier reach. */
export function reachOf({ a, b, alphabetSize }: Problem, from: Reach, isCancelled?: () => boolean): Reach {
  let reach = from;
  for (let round = 0; round < MAX_ROUNDS && reach.b < b.length; round++) {
    const restB = b.subarray(reach.b);
    // No path that goes further could pay for its skips.
    const rest = { a: a.subarray(reach.a, reach.a + restB.length * (1 + SKIPS_PER_MATCH)), b: restB, alphabetSize };
    let [matched, best, end] = [0, 0, NO_REACH];
    forEachRange(alignByDefault(rest, budgetFor(rest, 'auto', isCancelled)), (aStart, bStart, length) => {
      matched += length;
      const gain = matched * SKIPS_PER_MATCH - (aStart + length - matched);
      if (gain > best) [best, end] = [gain, { a: aStart + length, b: bStart + length }];
    });
    if (best === 0) break;
    reach = { a: reach.a + end.a, b: reach.b + end.b };
  }
  return reach;
}

/** The pair with only the first counted lines of A. The others are ignored, but what they say is not new in B. */
export function upToReach(pair: MaskedPair, reach: Reach): MaskedPair {
  const { a, problem } = pair;
  if (reach.a === problem.a.length) return pair;
  const countedLines = sharedInt32Array(reach.a);
  for (let index = 0; index < reach.a; index++) countedLines[index] = a.counted.lineOf(index);
  const firstUnreached = a.counted.lineOf(reach.a);
  return {
    ...pair,
    a: TextFile.borrow({ ...a.lend(), countedLines }),
    problem: { ...problem, a: problem.a.subarray(0, reach.a) },
    precedents: { linesOfB: precedentsBeyond(pair, reach), unsteady: pair.precedents?.unsteady ?? new Map() },
    firstUnreached,
    notes: [
      ...pair.notes,
      `Left out: the last ${counted(a.lineCount - firstUnreached, 'line')} of A, which B has not reached yet.`,
    ],
  };
}

function precedentsBeyond({ problem, templates, precedents }: MaskedPair, reach: Reach): Uint8Array {
  const bySymbol = new Uint8Array(problem.alphabetSize);
  for (let index = reach.a; index < problem.a.length; index++) bySymbol[problem.a[index]] = Precedent.line;
  const known = new Set(templates?.filter((_, symbol) => bySymbol[symbol] > 0));
  templates?.forEach((template, symbol) => (bySymbol[symbol] ||= known.has(template) ? Precedent.wording : 0));
  const linesOfB = new Uint8Array(problem.b.length);
  for (let index = 0; index < linesOfB.length; index++)
    linesOfB[index] = Math.max(bySymbol[problem.b[index]], precedents?.linesOfB[index] ?? 0);
  return linesOfB;
}
