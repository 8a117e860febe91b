import type { MaskedPair } from '../readPair';
import type { Hunks } from '../changes/hunks';
import type { Move } from '../changes/moves';
import { Path, type Point } from './path';
import { segmentsOf, type MapSegment } from './segments';

/** A rectangle in the plane of A against B, in lines. */
export interface Area {
  readonly from: Point;
  readonly to: Point;
}

/** What there is to draw of an area. */
export interface AlignmentMap {
  readonly area: Area;
  readonly segments: readonly MapSegment[];
  /** The longest first. */
  readonly moves: readonly Area[];
}

/** More would hide the path. */
const MAX_MOVES = 200;

/** Draws maps of one alignment. It measures in counted lines, so that ignored ones are no agreement. */
export class Mapper {
  private readonly path: Path;

  constructor(
    private readonly pair: MaskedPair,
    countedHunks: Hunks,
  ) {
    this.path = new Path(countedHunks, { a: pair.a.counted.count, b: pair.b.counted.count });
  }

  map(area: Area, steps: number, moves: readonly Move[]): AlignmentMap {
    const [from, to] = [this.inIndexes(area.from), this.inIndexes(area.to)];
    const segments = segmentsOf(this.path, this.pair.problem, this.path.within(from, to), steps);
    return {
      area,
      segments: segments.map(({ kind, points }) => ({ kind, points: points.map((point) => this.inLines(point)) })),
      moves: moves
        .filter(({ a, b, length }) => a < to.a && b < to.b && a + length > from.a && b + length > from.b)
        .sort((one, other) => other.length - one.length)
        .slice(0, MAX_MOVES)
        .map(({ a, b, length }) => ({
          from: this.inLines({ a, b }),
          to: this.inLines({ a: a + length, b: b + length }),
        })),
    };
  }

  private inIndexes({ a, b }: Point): Point {
    return { a: this.pair.a.counted.indexOf(a), b: this.pair.b.counted.indexOf(b) };
  }

  private inLines<Place extends Point>(point: Place): Place {
    const { a, b } = this.pair;
    return { ...point, a: a.counted.lineOf(Math.floor(point.a)), b: b.counted.lineOf(Math.floor(point.b)) };
  }
}
