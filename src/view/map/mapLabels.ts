import type { AlignmentMap } from '../../comparison/map/alignmentMap';
import type { Point } from '../../comparison/map/path';
import { clamp } from '../common/clamp';
import { pathPointAt, type Feature } from './mapFeatures';
import { centreOf } from './mapGeometry';
import type { Size } from '../common/useSize';

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

interface Label extends Pixel {
  readonly text: string;
  readonly anchor: 'start' | 'middle' | 'end';
}

/** In pixels. The width is that of a typical character. */
const [CHARACTER_WIDTH, LABEL_HEIGHT, LABEL_GAP] = [7, 16, 12];

const SHARE_LEFT_OF_ANCHOR = { start: 0, middle: 0.5, end: 1 };

/** Puts each label at its first free position. A feature with no room is still in the list beside the map. */
export function labelsOf(
  map: AlignmentMap,
  features: readonly Feature[],
  pixel: (point: Point) => Pixel,
  size: Size,
): Label[] {
  const labels: Label[] = [];
  for (const feature of features) {
    const label = placesOf(map, feature, pixel)
      .map((place) => ({ ...place, y: clamp(place.y, LABEL_HEIGHT, size.height - LABEL_GAP / 2) }))
      .find((place) => fits(place, size) && !labels.some((other) => overlap(place, other)));
    if (label) labels.push(label);
  }
  return labels;
}

/** Candidate positions. The path runs down and to the right, so the room above right and below left of it is free. */
function placesOf(map: AlignmentMap, feature: Feature, pixel: (point: Point) => Pixel): Label[] {
  const { title: text, kind, from, to } = feature;
  const centre = centreOf(feature);
  const { x, y } = pixel(centre);
  const above: Label = { text, anchor: 'start', x: x + LABEL_GAP, y: y - LABEL_GAP / 2 };
  const below: Label = { text, anchor: 'end', x: x - LABEL_GAP, y: y + LABEL_HEIGHT };
  if (kind === 'unrelated') {
    const [corner, opposite] = [pixel(from), pixel(to)];
    const inside: Label = { text, anchor: 'middle', x, y };
    const beside = { ...below, x: corner.x - LABEL_GAP };
    return widthOf(inside) <= opposite.x - corner.x ? [inside] : [{ ...above, x: opposite.x + LABEL_GAP }, beside];
  }
  const isUnderPath = kind === 'moved' && centre.b > (pathPointAt(map, { side: 'a', line: centre.a })?.b ?? 0);
  return isUnderPath ? [below, { ...above, y: y + 2 * LABEL_HEIGHT, x: x - LABEL_GAP }] : [above, below];
}

function widthOf({ text }: Label): number {
  return text.length * CHARACTER_WIDTH;
}

function leftOf(label: Label): number {
  return label.x - SHARE_LEFT_OF_ANCHOR[label.anchor] * widthOf(label);
}

function fits(label: Label, { width }: Size): boolean {
  return leftOf(label) >= 0 && leftOf(label) + widthOf(label) <= width;
}

function overlap(one: Label, other: Label): boolean {
  const isBeside = leftOf(one) >= leftOf(other) + widthOf(other) || leftOf(other) >= leftOf(one) + widthOf(one);
  return !isBeside && Math.abs(one.y - other.y) < LABEL_HEIGHT;
}
