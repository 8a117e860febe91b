import type { PathPoint } from '../../lcs/sequences/rareMatches';
import { countWhile } from '../../support/binarySearch';
import { A_END, A_START, HUNK_SIZE, hunkAt, hunkCount, type Hunks } from '../changes/hunks';
import type { SideName } from '../../text/sides';

export type Point = Readonly<Record<SideName, number>>;

export type { PathPoint };

/** An alignment as a line through the plane of A against B. A *distance* along it is a + b. */
export class Path {
  /** For each hunk, the pairs matched before it. */
  private readonly matchedBefore: Int32Array;

  constructor(
    private readonly hunks: Hunks,
    readonly end: Point,
  ) {
    this.matchedBefore = new Int32Array(hunkCount(hunks));
    for (let at = 0, removed = 0; at < hunks.length; at += HUNK_SIZE) {
      this.matchedBefore[at / HUNK_SIZE] = hunks[at] - removed;
      removed += hunks[at + 1] - hunks[at];
    }
  }

  /** The point at a distance. The path runs straight through a hunk, so the point may lie between lines. */
  at(distance: number): PathPoint {
    const index = this.lastHunkFrom(distance);
    if (index < 0) return { a: distance / 2, b: distance / 2, matched: distance / 2 };
    const { aStart, aEnd, bStart, bEnd } = hunkAt(this.hunks, index);
    const matched = this.matchedBefore[index];
    const beyond = (distance - aEnd - bEnd) / 2;
    if (beyond >= 0) return { a: aEnd + beyond, b: bEnd + beyond, matched: matched + beyond };
    const share = (distance - aStart - bStart) / (aEnd - aStart + bEnd - bStart);
    return { a: aStart + share * (aEnd - aStart), b: bStart + share * (bEnd - bStart), matched };
  }

  /** The distances at which the path enters and leaves a rectangle. If it misses, the first is the greater. */
  within(from: Point, to: Point): [number, number] {
    const countPoints = (holds: (point: Point) => boolean): number =>
      countWhile(this.end.a + this.end.b + 1, (distance) => holds(this.at(distance)));
    return [countPoints(({ a, b }) => a < from.a || b < from.b), countPoints(({ a, b }) => a <= to.a && b <= to.b) - 1];
  }

  /**
   * Where to cut the path into pieces: about `step` apart, and at both corners of each hunk of `longHunk` lines or
   * more.
   */
  cuts(start: number, end: number, step: number, longHunk: number): number[] {
    const cuts = new Set([start, end]);
    for (let distance = start, due = start; distance < end; distance += longHunk) {
      const index = this.lastHunkFrom(distance);
      const hunk = index < 0 ? undefined : hunkAt(this.hunks, index);
      const [enters, leaves] = hunk ? [hunk.aStart + hunk.bStart, hunk.aEnd + hunk.bEnd] : [0, 0];
      const isInLongHunk = distance <= leaves && leaves - enters >= longHunk;
      if (isInLongHunk) cuts.add(Math.max(start, enters)).add(Math.min(end, leaves));
      else if (distance >= due) cuts.add(distance);
      if (distance >= due) due += step;
    }
    return [...cuts].sort((one, other) => one - other);
  }

  /** Visits the matched lines of A from one point up to another, as ranges. */
  forEachMatch(from: Point, to: Point, visit: (start: number, end: number) => void): void {
    const { hunks } = this;
    const last = Math.floor(to.a);
    let start = Math.ceil(from.a);
    for (let at = Math.max(0, this.lastHunkFrom(from.a + from.b)) * HUNK_SIZE; start < last; at += HUNK_SIZE) {
      const isPastHunks = at === hunks.length;
      const end = isPastHunks ? last : Math.min(last, hunks[at + A_START]);
      if (start < end) visit(start, end);
      start = isPastHunks ? last : Math.max(start, hunks[at + A_END]);
    }
  }

  private lastHunkFrom(distance: number): number {
    const { hunks } = this;
    return countWhile(hunkCount(hunks), (at) => hunks[at * HUNK_SIZE] + hunks[at * HUNK_SIZE + 2] <= distance) - 1;
  }
}
