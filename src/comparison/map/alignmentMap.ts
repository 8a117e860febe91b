import { matchesByChance } from '../../lcs/chance';
import type { MaskedPair } from '../readPair';
import { listHunks, type Hunks } from '../changes/hunks';
import { Path, type Point } from './path';
import { RareLines } from './rareLines';
import { segmentsOf, type ChanceTest, type MapSegment } from './segments';

/** A rectangle in the plane of A against B, in lines. */
export interface Area {
  readonly from: Point;
  readonly to: Point;
}

/** What there is to draw of an area. */
export interface AlignmentMap {
  readonly area: Area;
  readonly segments: readonly MapSegment[];
  /** The moved blocks, the longest first. */
  readonly moves: readonly Area[];
}

/** More moved blocks than this would hide the path. */
const MAX_MOVES = 200;

/**
 * Makes maps of one alignment. It measures in counted lines, so that ignored lines do not look like matches. Unrelated
 * logs match a lot by chance, so a stretch is called unrelated if it matches little better than lines from elsewhere
 * do. The exception is a stretch whose rare lines match in order, as they do in heavily edited code.
 */
export class Mapper {
  private readonly path: Path;
  private readonly isChance: ChanceTest;

  constructor(
    private readonly pair: MaskedPair,
    countedHunks: Hunks,
  ) {
    this.path = new Path(countedHunks, { a: pair.a.counted.count, b: pair.b.counted.count });
    const rareLines = new RareLines(pair.problem, this.path);
    this.isChance = (from, to): boolean => matchesByChance(pair.problem, from, to) && !rareLines.matchInOrder(from, to);
  }

  map(area: Area, steps: number, movedBlocks: Hunks): AlignmentMap {
    const [from, to] = [this.inIndexes(area.from), this.inIndexes(area.to)];
    const segments = segmentsOf(this.path, this.isChance, this.path.within(from, to), steps);
    return {
      area,
      segments: segments.map(({ kind, points }) => ({ kind, points: points.map((point) => this.inLines(point)) })),
      moves: listHunks(movedBlocks)
        .filter(({ aStart, aEnd, bStart, bEnd }) => aStart < to.a && bStart < to.b && aEnd > from.a && bEnd > from.b)
        .sort((one, other) => other.aEnd - other.aStart - (one.aEnd - one.aStart))
        .slice(0, MAX_MOVES)
        .map(({ aStart, aEnd, bStart, bEnd }) => ({
          from: this.inLines({ a: aStart, b: bStart }),
          to: this.inLines({ a: aEnd, b: bEnd }),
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
