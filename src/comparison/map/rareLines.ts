import type { Problem } from '../../lcs/alignment';
import { RareMatches } from '../../lcs/sequences/rareMatches';
import type { Path, PathPoint } from './path';

/** A shorter stretch, in lines of both sides together, holds too few rare lines to be judged alone. */
const MIN_JUDGED_LINES = 600;

/** Tests whether a stretch of the path is related, by its rare lines. */
export class RareLines {
  private readonly matches: RareMatches;

  constructor(
    problem: Problem,
    private readonly path: Path,
  ) {
    this.matches = new RareMatches(problem);
  }

  /** Whether a stretch of the path matches more rare lines than chance could put in order. */
  matchInOrder(from: PathPoint, to: PathPoint): boolean {
    const { path } = this;
    const [start, end] = [from.a + from.b, to.a + to.b];
    if (end - start >= MIN_JUDGED_LINES) return this.beatChance(from, to);
    // A short stretch is extended upwards and downwards, and both must pass. Otherwise it would pass merely for lying
    // next to a related one.
    const above = path.at(Math.max(0, end - MIN_JUDGED_LINES));
    const below = path.at(Math.min(path.end.a + path.end.b, start + MIN_JUDGED_LINES));
    return this.beatChance(above, to) && this.beatChance(from, below);
  }

  private beatChance(from: PathPoint, to: PathPoint): boolean {
    return this.matches.beatChance(from, to, (visit) => this.path.forEachMatch(from, to, visit));
  }
}
