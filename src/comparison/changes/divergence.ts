import { A_END, A_START, B_END, B_START, HUNK_SIZE, hunkAt, type Hunks } from './hunks';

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
  const whole = new Tail(hunks, linesA);
  while (whole.grow());
  const wholeLines = whole.lines + 2 * whole.matchedAbove;

  let [best, bestFit] = [-1, -Infinity];
  for (const tail = new Tail(hunks, linesA); tail.grow();) {
    const head = { lines: wholeLines - tail.lines, changed: whole.changed - tail.changed };
    if (!isParting(head, tail) || tail.changed < OUTWEIGHING_RATIO * tail.mostAgreement) continue;
    const fit = logLikelihood(head) + logLikelihood(tail);
    if (fit < bestFit) continue;
    best = tail.firstHunk;
    bestFit = fit;
  }
  if (best < 0) return undefined;
  const { aStart, bStart } = hunkAt(hunks, best);
  return { hunk: best, a: aStart, b: bStart };
}

/** The stretch from a hunk to the end. It starts empty and grows upwards. */
class Tail implements ChangeTally {
  lines = 0;
  changed = 0;
  /** The most agreement that any part of the stretch has. */
  mostAgreement = 0;
  private agreement = 0;
  private at: number;

  constructor(
    private readonly hunks: Hunks,
    private start: number,
  ) {
    this.at = hunks.length;
  }

  get firstHunk(): number {
    return this.at / HUNK_SIZE;
  }

  /** The matched pairs just above the stretch. */
  get matchedAbove(): number {
    return this.start - (this.at > 0 ? this.hunks[this.at - HUNK_SIZE + A_END] : 0);
  }

  /** Takes in the hunk above. False if there is none, or if the runs were together since. */
  grow(): boolean {
    const { hunks, matchedAbove } = this;
    const agreement = this.agreement + matchedAbove;
    const isTogether = agreement >= REJOINED_AGREEMENT && agreement >= this.changed / NEGLIGIBLE_RATIO;
    if (this.at === 0 || isTogether) return false;
    const at = (this.at -= HUNK_SIZE);
    const size = hunks[at + A_END] - hunks[at + A_START] + hunks[at + B_END] - hunks[at + B_START];
    this.mostAgreement = Math.max(this.mostAgreement, agreement);
    this.agreement = Math.max(0, agreement - CHANGE_PENALTY * size);
    this.lines += 2 * matchedAbove + size;
    this.changed += size;
    this.start = hunks[at + A_START];
    return true;
  }
}

function isParting(head: ChangeTally, tail: ChangeTally): boolean {
  const before = changedShare(head);
  if (before >= PARTED_SHARE || tail.changed < MIN_PARTED_LINES) return false;
  return changedShare(tail) >= Math.max(PARTED_SHARE, MIN_CONTRAST * before);
}

function changedShare({ lines, changed }: ChangeTally): number {
  return lines && changed / lines;
}

/** How well one steady rate of change explains a stretch. */
function logLikelihood({ lines, changed }: ChangeTally): number {
  return logLikelihoodOf(changed, lines) + logLikelihoodOf(lines - changed, lines);
}

function logLikelihoodOf(count: number, lines: number): number {
  return count && count * Math.log(count / lines);
}
