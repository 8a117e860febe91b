// Finds the change point at which two runs diverge for good. The candidates are the hunks below the last place where
// the runs resynchronise. A candidate needs few changes above it and many below it. Of the candidates, the one that
// best fits two constant rates of change, by maximum likelihood, is the divergence.
import { A_END, A_START, B_END, B_START, HUNK_SIZE, hunkAt, type Hunks } from './hunks';

/** Where two runs diverge for good: a hunk, and the zero-based lines at which it starts. */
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

/** Runs have diverged where this share of their lines has no match. It is low, as unrelated logs match by chance. */
const DIVERGED_SHARE = 0.25;
/** How many times denser the changes must be after a divergence than before it. */
const MIN_CONTRAST = 2;
/** The fewest changed lines after a divergence, so that one replaced line at the very end is none. */
const MIN_DIVERGED_LINES = 3;

/** The match score of a stretch is its matched pairs, less this penalty for each changed line among them. */
const CHANGE_PENALTY = 4;
/** A stretch with this match score shows that the runs have resynchronised, so no divergence lies above it. */
const MIN_RESYNC_SCORE = 200;
/** A stretch resynchronises the runs only if the changed lines below it are at most this many times its score. */
const MAX_CHANGES_PER_RESYNC_SCORE = 100;
/** Below a divergence, the changed lines must be this many times the best match score, such as a shared shutdown's. */
const MIN_CHANGES_PER_SCORE = 2;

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
    if (!isDivergence(head, tail) || tail.changed < MIN_CHANGES_PER_SCORE * tail.maxScore) continue;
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
  /** The highest match score of any part of the stretch. */
  maxScore = 0;
  private score = 0;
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

  /** Extends the stretch to the hunk above. False if there is none, or if the runs resynchronise below that hunk. */
  grow(): boolean {
    const { hunks, matchedAbove } = this;
    const score = this.score + matchedAbove;
    const isResynchronised = score >= MIN_RESYNC_SCORE && score >= this.changed / MAX_CHANGES_PER_RESYNC_SCORE;
    if (this.at === 0 || isResynchronised) return false;
    const at = (this.at -= HUNK_SIZE);
    const size = hunks[at + A_END] - hunks[at + A_START] + hunks[at + B_END] - hunks[at + B_START];
    this.maxScore = Math.max(this.maxScore, score);
    this.score = Math.max(0, score - CHANGE_PENALTY * size);
    this.lines += 2 * matchedAbove + size;
    this.changed += size;
    this.start = hunks[at + A_START];
    return true;
  }
}

function isDivergence(head: ChangeTally, tail: ChangeTally): boolean {
  const before = changedShare(head);
  if (before >= DIVERGED_SHARE || tail.changed < MIN_DIVERGED_LINES) return false;
  return changedShare(tail) >= Math.max(DIVERGED_SHARE, MIN_CONTRAST * before);
}

function changedShare({ lines, changed }: ChangeTally): number {
  return lines && changed / lines;
}

/** The binomial log-likelihood of a stretch under one constant rate of change. */
function logLikelihood({ lines, changed }: ChangeTally): number {
  return logLikelihoodOf(changed, lines) + logLikelihoodOf(lines - changed, lines);
}

function logLikelihoodOf(count: number, lines: number): number {
  return count && count * Math.log(count / lines);
}
