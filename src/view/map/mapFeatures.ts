// Chooses the differences that the map names: the few largest, leaving out any that is tiny beside the largest,
// short edited stretches, and the two ends of a move that is listed itself.
import type { AlignmentMap, Area } from '../../comparison/map/alignmentMap';
import { pluralize, formatCount } from '../../support/counting';
import type { Point } from '../../comparison/map/path';
import type { LineRef } from '../../text/sides';
import type { MapSegment, SegmentKind } from '../../comparison/map/segments';
import { lengthOf } from './mapGeometry';

export type FeatureKind = SegmentKind | 'moved';

/** A part of the map that is worth a name. */
export interface Feature extends Area {
  readonly kind: FeatureKind;
  readonly title: string;
  readonly place: string;
  readonly start: LineRef;
}

export const KIND_LABELS: Record<FeatureKind, string> = {
  same: 'Same, or nearly',
  edited: 'Edited',
  removed: 'Only in A',
  added: 'Only in B',
  moved: 'Moved',
  unrelated: 'Unrelated',
};

/** The label of `unrelated` until the result is exact. */
export const NO_AGREEMENT = 'No agreement found';

const MAX_FEATURES = 7;
/** A feature smaller than this fraction of the largest one is not listed. */
const MIN_SHARE_OF_LARGEST = 0.01;
/** Edits are named only where they fill this share of the map. */
const MIN_EDITED_SHARE = 0.04;
/** The significant digits of the size of an edited or unrelated stretch, whose edges are only estimated. */
const ESTIMATE_DIGITS = 2;

export function areaOf({ points }: MapSegment): Area {
  return { from: points[0], to: points[points.length - 1] };
}

/** The last point of the path that is not beyond a line. */
export function pathPointAt({ segments }: AlignmentMap, { side, line }: LineRef): Point | undefined {
  const point = segments.flatMap(({ points }) => points).findLast((candidate) => candidate[side] <= line);
  return point && { a: point.a, b: point.b, [side]: line };
}

/** The largest differences, in the order of A. Until the result is exact, no stretch is called unrelated. */
export function featuresOf({ area, segments, moves }: AlignmentMap, isExact = true): Feature[] {
  const labelOf = (kind: FeatureKind): string => (kind === 'unrelated' && !isExact ? NO_AGREEMENT : KIND_LABELS[kind]);
  const candidates = [
    ...moves.map((move) => describe('moved', labelOf('moved'), move)),
    ...segments
      .filter(({ kind }) => kind !== 'same')
      .map((segment) => describe(segment.kind, labelOf(segment.kind), areaOf(segment)))
      .filter((feature) => feature.kind !== 'edited' || sizeOf(feature) >= MIN_EDITED_SHARE * sizeOf(area))
      .filter((feature) => !isEndOfMoves(feature, moves)),
  ].sort((one, other) => sizeOf(other) - sizeOf(one));
  return candidates
    .filter((feature) => sizeOf(feature) > MIN_SHARE_OF_LARGEST * sizeOf(candidates[0]))
    .slice(0, MAX_FEATURES)
    .sort((one, other) => one.from.a - other.from.a);
}

function sizeOf(area: Area): number {
  return lengthOf(area, 'a') + lengthOf(area, 'b');
}

/**
 * Whether moves account for most of a segment. On the path, a move shows as a removal and an insertion, or as unrelated
 * lines where one block leaves and another arrives. Listing those would name the move twice.
 */
function isEndOfMoves({ kind, from, to, start: { side } }: Feature, moves: readonly Area[]): boolean {
  if (kind === 'edited') return false;
  const sharedWith = (move: Area): number =>
    Math.max(0, Math.min(to[side], move.to[side]) - Math.max(from[side], move.from[side]));
  return 2 * moves.reduce((lines, move) => lines + sharedWith(move), 0) > to[side] - from[side];
}

function describe(kind: FeatureKind, label: string, area: Area): Feature {
  const { from, to } = area;
  const side = kind === 'added' ? 'b' : 'a';
  const isOneSided = kind === 'added' || kind === 'removed';
  const lines = isOneSided ? Math.abs(lengthOf(area, 'a') - lengthOf(area, 'b')) : lengthOf(area, 'a');
  const rounded = isOneSided || kind === 'moved' ? lines : Number(lines.toPrecision(ESTIMATE_DIGITS));
  const title = `${label}: ${rounded === lines ? '' : 'about '}${pluralize(rounded, 'line')}`;
  const place = `A ${formatCount(from.a + 1)} ${kind === 'moved' ? '→' : '·'} B ${formatCount(from.b + 1)}`;
  return { from, to, kind, title, place, start: { side, line: from[side] } };
}
