import type { Divergence } from '../changes/divergence';
import { hunkAt, type Hunk, type Hunks } from '../changes/hunks';
import type { Findings } from '../findings';
import type { MaskedPair } from '../readPair';
import { NO_GUARANTEE, type Score } from '../similarity';

/** What every export is made from, in the files' own line numbers. */
export interface Report extends Pick<MaskedPair, 'a' | 'b' | 'notes' | 'maskPatterns'> {
  /** Leaves out ignored lines. */
  readonly score: Score;
  /** One of `notes` says so too. */
  readonly lacksGuarantee: boolean;
  /** The names of the built-in and learned masks that applied. */
  readonly masks: readonly string[];
  readonly hunks: Hunks;
  readonly moves: readonly Hunk[];
  readonly firstDivergence?: Divergence;
  readonly milliseconds?: { readonly reading: number; readonly aligning: number };
}

export function reportOf(pair: MaskedPair, { alignment, hunks, moves, divergence }: Findings): Report {
  const { a, b, notes, maskPatterns } = pair;
  const { matched, upperBound, isCutShort, lacksGuarantee = false } = alignment;
  return {
    a,
    b,
    notes: lacksGuarantee ? [...notes, NO_GUARANTEE] : notes,
    maskPatterns,
    masks: pair.masks.list.filter(({ active }) => active).map(({ name }) => name),
    score: { linesA: a.counted.count, linesB: b.counted.count, matched, upperBound, isCutShort },
    lacksGuarantee,
    hunks,
    moves: moves.map((move) => ({
      aStart: a.counted.lineOf(move.a),
      aEnd: a.counted.lineOf(move.a + move.length - 1) + 1,
      bStart: b.counted.lineOf(move.b),
      bEnd: b.counted.lineOf(move.b + move.length - 1) + 1,
    })),
    firstDivergence: divergence === undefined ? undefined : divergenceAt(hunks, divergence),
  };
}

function divergenceAt(hunks: Hunks, hunk: number): Divergence {
  const { aStart, bStart } = hunkAt(hunks, hunk);
  return { hunk, a: aStart, b: bStart };
}
