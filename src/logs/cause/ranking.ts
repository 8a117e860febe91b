import type { Role } from './roles';

/** A line that only the bad run has. */
export interface Suspect {
  readonly line: number;
  /** Where its trace ends, if that is not among the suspects. */
  readonly endExclusive?: number;
  readonly role: Role;
  /** The good run has this wording too, with other values. */
  readonly isFamiliar?: boolean;
}

/** How likely a line is to be the cause. The likeliest is first. */
export enum Rank {
  Marked,
  WordedNearClosing,
  BesideClosing,
  Worded,
  Closing,
  Warning,
  Plain,
}

/** An error leads to a closing line if at most this many usual lines come between. */
const MAX_USUAL_LINES = 10;
/** A line with no sign of trouble has only its place, which must be this near. */
const PLAIN_REACH = 3;

/** `suspects` are in the order of their lines. */
export function ranksOf(suspects: readonly Suspect[]): Rank[] {
  const ranks = new Array<Rank>(suspects.length);
  let [closingBelow, usualLines] = [Infinity, Infinity];
  for (let index = suspects.length - 1; index >= 0; index--) {
    const suspect = suspects[index];
    const { line, endExclusive = line + 1 } = suspect;
    usualLines += Math.max(0, (suspects.at(index + 1)?.line ?? 0) - endExclusive);
    ranks[index] = rankOf(suspect, closingBelow - line, usualLines);
    if (suspect.role === 'closing') [closingBelow, usualLines] = [line, 0];
  }
  // A banner may also head the lines that explain it.
  suspects.forEach(({ line, role }, index) => {
    const above = suspects[index - 1] as Suspect | undefined;
    const isHeaded = above?.role === 'closing' && line - above.line <= PLAIN_REACH && role === 'worded';
    if (isHeaded) ranks[index] = Rank.WordedNearClosing;
  });
  return ranks;
}

function rankOf({ role, isFamiliar }: Suspect, linesToClosing: number, usualLines: number): Rank {
  if (role === 'closing') return Rank.Closing;
  if (role === 'marked' && !isFamiliar) return Rank.Marked;
  if (role === 'marked' || role === 'worded')
    return usualLines <= MAX_USUAL_LINES ? Rank.WordedNearClosing : Rank.Worded;
  if (linesToClosing <= PLAIN_REACH) return Rank.BesideClosing;
  return role === 'warning' ? Rank.Warning : Rank.Plain;
}
