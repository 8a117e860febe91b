import { hunkAt, hunkCount, type Hunks } from './hunks';

/** Where two runs part for good: a hunk, and the zero-based lines at which it starts. */
export interface Divergence {
  readonly hunk: number;
  /** The side's line count, if that side has ended. */
  readonly a: number;
  readonly b: number;
}

/** A part of the comparison, in lines of both sides together. */
interface ChangeTally {
  readonly lines: number;
  readonly changed: number;
}

/** Runs are apart where this share of their lines has no match. It is low, as unrelated logs match a lot by chance. */
const PARTED_SHARE = 0.25;
/** How many times denser the changes must be after a divergence than before it. */
const MIN_CONTRAST = 2;
/** One line replaced by another is a small change, even at the very end. */
const MIN_PARTED_LINES = 3;

/** Agreement is matched pairs, less this many for each changed line among them. */
const CHANGE_PENALTY = 4;
/** This much agreement means that the runs are together again, whatever came before. */
const REJOINED_AGREEMENT = 200;
/** Agreement is no rejoining if this many times as many changed lines follow it. */
const NEGLIGIBLE_RATIO = 100;
/** Less agreement, such as a shared shutdown, still has to be outweighed by this many changed lines for each pair. */
const OUTWEIGHING_RATIO = 2;

/**
 * The hunk that best splits the comparison into a part with few changes and a rest with many, if there is one.
 * Linear in the number of hunks.
 */
export function firstDivergence(hunks: Hunks, linesA: number): Divergence | undefined {
  let whole: ChangeTally = { lines: 0, changed: 0 };
  forEachTail(hunks, linesA, (_, tail, gapBefore) => (whole = { ...tail, lines: tail.lines + 2 * gapBefore }));

  let [best, bestFit] = [-1, -Infinity];
  forEachTail(hunks, linesA, (hunk, tail, _, agreement) => {
    const head = { lines: whole.lines - tail.lines, changed: whole.changed - tail.changed };
    if (!isParting(head, tail) || tail.changed < OUTWEIGHING_RATIO * agreement) return;
    const fit = logLikelihood(head) + logLikelihood(tail);
    if (fit >= bestFit) [best, bestFit] = [hunk, fit];
  });
  if (best < 0) return undefined;
  const { aStart, bStart } = hunkAt(hunks, best);
  return { hunk: best, a: aStart, b: bStart };
}

/**
 * Visits the stretch from each hunk to the end, last hunk first, back to where the runs were last together.
 * `gapBefore` is the matched pairs just before the hunk, and `agreement` the most that any part of the stretch has.
 */
function forEachTail(
  hunks: Hunks,
  linesA: number,
  visit: (hunk: number, tail: ChangeTally, gapBefore: number, agreement: number) => unknown,
): void {
  let [lines, changed, agreement, mostAgreement, nextStart] = [0, 0, 0, 0, linesA];
  for (let hunk = hunkCount(hunks) - 1; hunk >= 0; hunk--) {
    const { aStart, aEnd, bStart, bEnd } = hunkAt(hunks, hunk);
    const [gapAfter, size] = [nextStart - aEnd, aEnd - aStart + bEnd - bStart];
    agreement += gapAfter;
    if (agreement >= Math.max(REJOINED_AGREEMENT, changed / NEGLIGIBLE_RATIO)) return;
    mostAgreement = Math.max(mostAgreement, agreement);
    agreement = Math.max(0, agreement - CHANGE_PENALTY * size);
    lines += 2 * gapAfter + size;
    changed += size;
    nextStart = aStart;
    visit(hunk, { lines, changed }, aStart - (hunk > 0 ? hunkAt(hunks, hunk - 1).aEnd : 0), mostAgreement);
  }
}

function isParting(head: ChangeTally, tail: ChangeTally): boolean {
  const [before, after] = [changedShare(head), changedShare(tail)];
  const isDense = tail.changed >= MIN_PARTED_LINES && after >= PARTED_SHARE;
  return isDense && before < PARTED_SHARE && after >= MIN_CONTRAST * before;
}

function changedShare({ lines, changed }: ChangeTally): number {
  return lines && changed / lines;
}

/** How well one steady rate of change explains a stretch. */
function logLikelihood({ lines, changed }: ChangeTally): number {
  const term = (count: number): number => count && count * Math.log(count / lines);
  return term(changed) + term(lines - changed);
}
