// Finds the prefix of A that corresponds to B, a log that is still being written. The LCS cannot tell, since it would
// match B's last lines one by one all over the rest of A. So an alignment is scored with a penalty for each line of A
// that it skips, and the prefix ends where the score is highest.
import { forEachRange, type Problem } from '../../lcs/alignment';
import { SeenInGoodRun } from '../../logs/logPair';
import { pluralize } from '../../support/counting';
import { sharedInt32Array } from '../../support/threads/sharedCopy';
import { TextFile } from '../../text/lines/textFile';
import type { SideName } from '../../text/sides';
import { alignByDefault, budgetFor } from '../budgetFor';
import type { MaskedPair } from '../readPair';

/** The length of the prefix on each side, in counted lines. It ends at the last line at which B agreed with A. */
export type AlignedPrefix = Readonly<Record<SideName, number>>;

export const EMPTY_PREFIX: AlignedPrefix = { a: 0, b: 0 };

/** The score of one matched line. Each skipped line of A costs 1. */
const MATCH_SCORE = 4;

/** Each round aligns the part of B that earlier rounds left. The first nearly always gets to B's last few lines. */
const MAX_ROUNDS = 4;

/** Extends `from`, the prefix that was found before B grew. */
export function alignedPrefixOf(
  { a, b, alphabetSize }: Problem,
  from: AlignedPrefix,
  isCancelled?: () => boolean,
): AlignedPrefix {
  let prefix = from;
  for (let round = 0; round < MAX_ROUNDS && prefix.b < b.length; round++) {
    const restB = b.subarray(prefix.b);
    // An alignment that went further into A would have a negative score, even if all of B matched.
    const rest = { a: a.subarray(prefix.a, prefix.a + restB.length * (1 + MATCH_SCORE)), b: restB, alphabetSize };
    let [matched, best, end] = [0, 0, EMPTY_PREFIX];
    forEachRange(alignByDefault(rest, budgetFor(rest, 'auto', isCancelled)), (aStart, bStart, length) => {
      matched += length;
      const score = matched * MATCH_SCORE - (aStart + length - matched);
      if (score > best) [best, end] = [score, { a: aStart + length, b: bStart + length }];
    });
    if (best === 0) break;
    prefix = { a: prefix.a + end.a, b: prefix.b + end.b };
  }
  return prefix;
}

/** The pair with A cut to the prefix. A's later lines are ignored, but their messages do not count as new in B. */
export function withPrefixOfA(pair: MaskedPair, prefix: AlignedPrefix): MaskedPair {
  const { a, problem } = pair;
  if (prefix.a === problem.a.length) return pair;
  const countedLines = sharedInt32Array(prefix.a);
  for (let index = 0; index < prefix.a; index++) countedLines[index] = a.counted.lineOf(index);
  const firstUnreached = a.counted.lineOf(prefix.a);
  return {
    ...pair,
    a: TextFile.fromData({ ...a.toData(), countedLines }),
    problem: { ...problem, a: problem.a.subarray(0, prefix.a) },
    otherGoodRuns: {
      linesOfB: seenBeyondPrefix(pair, prefix),
      noiseScores: pair.otherGoodRuns?.noiseScores ?? new Map(),
    },
    firstUnreached,
    notes: [
      ...pair.notes,
      `Left out: the last ${pluralize(a.lineCount - firstUnreached, 'line')} of A, which B has not reached yet.`,
    ],
  };
}

function seenBeyondPrefix({ problem, templates, otherGoodRuns }: MaskedPair, prefix: AlignedPrefix): Uint8Array {
  const bySymbol = new Uint8Array(problem.alphabetSize);
  for (let index = prefix.a; index < problem.a.length; index++) bySymbol[problem.a[index]] = SeenInGoodRun.line;
  const known = new Set(templates?.filter((_, symbol) => bySymbol[symbol] > 0));
  templates?.forEach((template, symbol) => (bySymbol[symbol] ||= known.has(template) ? SeenInGoodRun.wording : 0));
  const linesOfB = new Uint8Array(problem.b.length);
  for (let index = 0; index < linesOfB.length; index++)
    linesOfB[index] = Math.max(bySymbol[problem.b[index]], otherGoodRuns?.linesOfB[index] ?? 0);
  return linesOfB;
}
