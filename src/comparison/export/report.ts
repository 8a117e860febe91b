import type { BoundedAlignment } from '../../lcs/alignment';
import { Budget } from '../../lcs/budget';
import type { TextPair } from '../readPair';
import { firstDivergence, type Divergence } from '../changes/divergence';
import { changesOf, hunksOf, type Changes, type Hunk } from '../changes/hunks';
import { findMoves } from '../changes/moves';
import type { Score } from '../similarity';

/** What every export is made from. */
export interface Report extends Changes, Pick<TextPair, 'a' | 'b' | 'notes' | 'maskPatterns'> {
  readonly milliseconds?: { readonly reading: number; readonly aligning: number };
  /** Leaves out ignored lines. */
  readonly score: Score;
  /** The names of the built-in and learned masks that applied. */
  readonly masks: readonly string[];
  readonly findings?: Findings;
}

/** In the files' own line numbers. */
export interface Findings {
  readonly firstDivergence?: Divergence;
  readonly moves: readonly Hunk[];
}

/** Work rather than time, so that the output is repeatable. About a tenth of a second. */
const MOVES_WORK = 25_000_000;

/** `alignment` is one of `pair.problem`. */
export function comparisonOf(pair: TextPair, alignment: BoundedAlignment): Report {
  const { a, b, notes, maskPatterns } = pair;
  const masks = pair.masks.list.filter(({ active }) => active).map(({ name }) => name);
  const { matched, upperBound } = alignment;
  const score = { linesA: a.counted.count, linesB: b.counted.count, matched, upperBound };
  return { a, b, notes, masks, maskPatterns, score, ...changesOf(alignment, a.counted, b.counted) };
}

export function findingsOf({ a, b, problem }: TextPair, alignment: BoundedAlignment): Findings {
  const hunks = hunksOf(alignment, problem.a.length, problem.b.length);
  const parting = firstDivergence(hunks, problem.a.length);
  return {
    firstDivergence: parting && { ...parting, a: a.counted.lineOf(parting.a), b: b.counted.lineOf(parting.b) },
    moves: findMoves(problem, hunks, new Budget({ work: MOVES_WORK })).map((move) => ({
      aStart: a.counted.lineOf(move.a),
      aEnd: a.counted.lineOf(move.a + move.length - 1) + 1,
      bStart: b.counted.lineOf(move.b),
      bEnd: b.counted.lineOf(move.b + move.length - 1) + 1,
    })),
  };
}
