import type { VNode } from 'preact';
import type { AlignmentMap, Area } from '../../comparison/map/alignmentMap';
import type { Point } from '../../comparison/map/path';
import { SIDE_NAMES } from '../../text/sides';
import { areaOf, pathPointAt, type Feature, type FeatureKind } from './mapFeatures';
import { centreOf, holds, shareOf, ticksOf } from './mapGeometry';
import { labelsOf, type Pixel } from './mapLabels';
import type { Size } from '../common/useSize';
import './MapDrawing.css';

/** The least room for a tick's number, in pixels. */
export const TICK_SPACING = { a: 110, b: 70 };

interface MapDrawingProps {
  readonly map: AlignmentMap;
  readonly size: Size;
  readonly features: readonly Feature[];
  /** Where the rows on screen are on the map. */
  readonly here?: Point;
  readonly cursor?: Point;
  readonly selection?: Area;
}

/** A runs to the right and B runs down. It is SVG, so the theme colours it. */
export function MapDrawing({ map, size, features, here, cursor, selection }: MapDrawingProps): VNode {
  const { area, segments, moves } = map;
  const pixel = ({ a, b }: Point): Pixel => ({
    x: shareOf(area, 'a', a) * size.width,
    y: shareOf(area, 'b', b) * size.height,
  });
  const line = (...points: Point[]): string =>
    `M${points.map((point) => Object.values(pixel(point)).join()).join('L')}`;
  const box = ({ from, to }: Area): string => `${line(from, { a: to.a, b: from.b }, to, { a: from.a, b: to.b })}z`;
  const vertical = (a: number): string => line({ a, b: area.from.b }, { a, b: area.to.b });
  const horizontal = (b: number): string => line({ a: area.from.a, b }, { a: area.to.a, b });
  /** Lines from a moved block to the points of the path at its place in A and in B. */
  const connectors = (move: Area): string => {
    const centre = centreOf(move);
    const ends = SIDE_NAMES.flatMap((side) => pathPointAt(map, { side, line: centre[side] }) ?? []);
    return ends.map((end) => line(centre, end)).join('');
  };
  const grid = [
    ...ticksOf(area, 'a', size.width / TICK_SPACING.a).map(vertical),
    ...ticksOf(area, 'b', size.height / TICK_SPACING.b).map(horizontal),
  ];

  return (
    <svg class="map-drawing" aria-hidden="true">
      <pattern id="map-hatch" width="8" height="8" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path d="M4 0v8" />
      </pattern>
      <path class="map-grid" d={grid.join('')} />
      {segments.map(
        (segment) => segment.kind === 'unrelated' && <path class="map-unrelated-area" d={box(areaOf(segment))} />,
      )}
      {segments
        .toSorted((one, other) => Number(other.kind === 'same') - Number(one.kind === 'same'))
        .map(({ kind, points }) => (
          <path class={`map-line ${kind}`} d={line(...points)} />
        ))}
      {features.map((feature) => feature.kind === 'moved' && <path class="map-connector" d={connectors(feature)} />)}
      {moves.map((move) => (
        <>
          <path class="map-line moved" d={line(move.from, move.to)} />
          <Diamond {...pixel(centreOf(move))} />
        </>
      ))}
      {here && holds(area, here) && <circle class="map-here" cx={pixel(here).x} cy={pixel(here).y} r="6" />}
      {labelsOf(map, features, pixel, size).map(({ x, y, anchor, text }) => (
        <text x={x} y={y} text-anchor={anchor}>
          {text}
        </text>
      ))}
      {cursor && <path class="map-cursor" d={vertical(cursor.a) + horizontal(cursor.b)} />}
      {selection && <path class="map-selection" d={box(selection)} />}
    </svg>
  );
}

/** A sample of how the map draws one kind, for the legend and the list. */
export function Swatch({ kind }: { readonly kind: FeatureKind | 'here' }): VNode {
  const shapes: Partial<Record<string, string>> = { removed: 'M2 8h14', added: 'M9 1v14' };
  return (
    <svg class="map-swatch" aria-hidden="true">
      {kind === 'unrelated' && <path class="map-unrelated-area" d="M1 1h16v14H1z" />}
      {kind === 'here' && <circle class="map-here" cx="9" cy="8" r="5" />}
      {kind === 'moved' && <Diamond x={9} y={8} />}
      {kind !== 'here' && kind !== 'moved' && <path class={`map-line ${kind}`} d={shapes[kind] ?? 'M2 2L16 14'} />}
    </svg>
  );
}

function Diamond({ x, y }: Pixel): VNode {
  return <path class="map-diamond" d={`M${x} ${y - 5}l5 5l-5 5l-5-5z`} />;
}
