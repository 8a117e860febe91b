import type { Problem } from '../../lcs/alignment';
import { RareMatches } from '../../lcs/sequences/rareMatches';
import type { Path, PathPoint } from './path';

/** A shorter stretch, in lines of both sides together, holds too few rare lines to be judged alone. */
const MIN_JUDGED_LINES = 600;

/** Judges the stretches of a map by their rare lines. */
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
    // Both ways, so that agreement does not reach over the place where it ends.
    const above = path.at(Math.max(0, end - MIN_JUDGED_LINES));
    const below = path.at(Math.min(path.end.a + path.end.b, start + MIN_JUDGED_LINES));
    return this.beatChance(above, to) && this.beatChance(from, below);
  }

  private beatChance(from: PathPoint, to: PathPoint): boolean {
    return this.matches.beatChance(from, to, (visit) => this.path.forEachMatch(from, to, visit));
  }
}
