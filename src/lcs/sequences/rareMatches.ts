// Heavily edited text matches little more than its common lines would by chance. What shows that it is still the same
// text is its rare lines: chance would scatter their few copies, and not line them up along the path.
import type { Problem } from '../alignment';

/** A line is rare if neither side has more copies of it. */
const MAX_COPIES = 3;
/** The fewest rare matches that count as evidence: as a number, and as a share of the stretch's shorter side. */
const [MIN_RARE_MATCHES, MIN_RARE_SHARE] = [5, 0.04];
/** Of k pairs in random order, the longest increasing subsequence hardly ever exceeds this factor times √k. */
const IN_ORDER_BY_CHANCE = 2;

/** A point on an alignment's path through the plane of A against B. */
export interface PathPoint {
  readonly a: number;
  readonly b: number;
  /** The pairs matched on the way here. */
  readonly matched: number;
}

/** Visits the matched lines of A in a stretch, as ranges. */
type MatchWalk = (visit: (start: number, end: number) => void) => void;

export class RareMatches {
  /** How often each side has each symbol. Counted when first needed, as that takes a pass over both sides. */
  private copies?: Record<'a' | 'b', Uint8ClampedArray>;

  constructor(private readonly problem: Problem) {}

  /** Whether a stretch of the path matches more rare lines than chance could put in order. */
  beatChance(from: PathPoint, to: PathPoint, forEachMatch: MatchWalk): boolean {
    const needed = Math.max(MIN_RARE_MATCHES, MIN_RARE_SHARE * Math.min(to.a - from.a, to.b - from.b));
    if (to.matched - from.matched < needed) return false;
    let matches = 0;
    forEachMatch((start, end) => {
      for (let line = start; line < end; line++) if (this.partnersOf(line) > 0) matches++;
    });
    if (matches < needed) return false;

    let pairs = 0;
    for (let line = Math.ceil(from.a); line < Math.floor(to.a); line++) pairs += this.partnersOf(line);
    return matches > IN_ORDER_BY_CHANCE * Math.sqrt(pairs);
  }

  /** How many lines of B equal a line of A, or 0 if it is not rare. */
  private partnersOf(line: number): number {
    const { a, b, alphabetSize } = this.problem;
    const copies = (this.copies ??= { a: copiesIn(a, alphabetSize), b: copiesIn(b, alphabetSize) });
    const symbol = a[line];
    return Math.max(copies.a[symbol], copies.b[symbol]) <= MAX_COPIES ? copies.b[symbol] : 0;
  }
}

/** A byte for each symbol is enough, as counts stop at its limit. */
function copiesIn(symbols: Int32Array, alphabetSize: number): Uint8ClampedArray {
  const copies = new Uint8ClampedArray(alphabetSize);
  for (let line = 0; line < symbols.length; line++) copies[symbols[line]]++;
  return copies;
}
