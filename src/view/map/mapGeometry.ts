import type { Area } from '../../comparison/map/alignmentMap';
import type { Point } from '../../comparison/map/path';
import type { SideName } from '../../text/sides';
import { clamp } from '../common/clamp';

/** Zooming ends at this many lines of a side. */
const MIN_AREA_LINES = 10;

export function lengthOf({ from, to }: Area, side: SideName): number {
  return to[side] - from[side];
}

export function pointOf(coordinate: (side: SideName) => number): Point {
  return { a: coordinate('a'), b: coordinate('b') };
}

export function centreOf({ from, to }: Area): Point {
  return pointOf((side) => (from[side] + to[side]) / 2);
}

export function holds({ from, to }: Area, { a, b }: Point): boolean {
  return a >= from.a && a <= to.a && b >= from.b && b <= to.b;
}

/** Where a line is across an area, from 0 to 1. */
export function shareOf(area: Area, side: SideName, line: number): number {
  return (line - area.from[side]) / Math.max(1, lengthOf(area, side));
}

export function areaBetween(one: Point, other: Point): Area {
  return {
    from: pointOf((side) => Math.min(one[side], other[side])),
    to: pointOf((side) => Math.max(one[side], other[side])),
  };
}

/** An area of about the wanted size and centre, in whole lines and inside `whole`. */
export function areaAround(centre: Point, size: Point, whole: Area): Area {
  const length = pointOf((side) => Math.min(Math.max(Math.round(size[side]), MIN_AREA_LINES), whole.to[side]));
  const from = pointOf((side) => clamp(Math.round(centre[side] - length[side] / 2), 0, whole.to[side] - length[side]));
  return { from, to: pointOf((side) => from[side] + length[side]) };
}

/** Round line numbers along one side of an area: at most `most` of them, 1, 2 or 5 times a power of ten apart. */
export function ticksOf(area: Area, side: SideName, most: number): number[] {
  const least = Math.max(1, lengthOf(area, side) / Math.max(1, most));
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.floor(area.from[side] / step) + 1;
  return Array.from({ length: Math.floor(area.to[side] / step) - first + 1 }, (_, index) => (first + index) * step);
}
