import { listHunks, type Hunk, type Hunks } from '../changes/hunks';
import type { Diff } from '../diff';
import { explain, type Explanation } from '../findings/explanation';
import { isReadAsLog } from '../../logs/logPair';
import type { MaskedPair } from '../readPair';
import { NO_GUARANTEE, type Score } from '../similarity';
import { notesOnChanges } from '../changes/notes';
import type { DiffStyle } from './diffStyle';

/** What every export is made from, in the files' own line numbers. */
export interface Report extends Pick<MaskedPair, 'a' | 'b' | 'maskPatterns'> {
  readonly isLog: boolean;
  readonly ignoresOrder: boolean;
  /** Used only by the unified diff. */
  readonly style?: DiffStyle;
  /** The counts leave out ignored lines. */
  readonly score: Score;
  /** Whether a time limit or a stop kept the worst-case guarantee from being secured. One of `notes` says so too. */
  readonly lacksGuarantee: boolean;
  /** The names of the built-in and learned masks that applied. */
  readonly masks: readonly string[];
  readonly hunks: Hunks;
  /** Lines that are equal in both sides but out of order. */
  readonly moves: readonly Hunk[];
  /** `moves`, joined across the edits between them. */
  readonly movedBlocks: readonly Hunk[];
  /** `notes` and `explain` read lines from disk, so only a format that shows their results calls them. */
  readonly notes: () => readonly string[];
  readonly explain: () => Explanation;
  readonly milliseconds?: { readonly reading: number; readonly aligning: number };
}

export function reportOf(pair: MaskedPair, diff: Diff): Report {
  const { alignment, hunks, moves, ignoresOrder = false } = diff;
  const { a, b, notes, maskPatterns } = pair;
  const { matched, upperBound, isCutShort, lacksGuarantee = false } = alignment;
  const inLines = ({ aStart, aEnd, bStart, bEnd }: Hunk): Hunk => ({
    aStart: a.counted.lineOf(aStart),
    aEnd: a.counted.lineOf(aEnd - 1) + 1,
    bStart: b.counted.lineOf(bStart),
    bEnd: b.counted.lineOf(bEnd - 1) + 1,
  });
  return {
    a,
    b,
    ignoresOrder,
    isLog: isReadAsLog(pair),
    notes: () => [
      ...notes,
      ...(ignoresOrder ? ['The order of the lines was ignored.'] : []),
      ...notesOnChanges(pair, hunks, { ignoresOrder, isCutShort }),
      ...(lacksGuarantee ? [NO_GUARANTEE] : []),
    ],
    maskPatterns,
    masks: pair.masks.list.filter(({ active }) => active).map(({ name }) => name),
    score: { linesA: a.counted.count, linesB: b.counted.count, matched, upperBound, isCutShort },
    lacksGuarantee,
    hunks,
    moves: listHunks(moves.equal).map(inLines),
    movedBlocks: listHunks(moves.blocks).map(inLines),
    explain: () => explain(pair, diff),
  };
}
