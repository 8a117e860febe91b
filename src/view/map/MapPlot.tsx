import type { RefObject, TargetedPointerEvent, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { AlignmentMap, Area } from '../../comparison/map/alignmentMap';
import { formatCount } from '../../support/counting';
import type { Point } from '../../comparison/map/path';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import { clamp } from '../common/clamp';
import type { Feature } from './mapFeatures';
import { areaBetween, centreOf, holds, lengthOf, pointOf, shareOf, ticksOf } from './mapGeometry';
import type { PanelState } from '../protocol';
import { viewport } from '../services';
import type { Size } from '../common/useSize';
import { MapDrawing, TICK_SPACING } from './MapDrawing';

/** A pointer that has moved less than this is still a click. */
const DRAG_PIXELS = 5;
/** How many points of the path each key moves the cursor. */
const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageDown: 20,
  PageUp: -20,
  End: Infinity,
  Home: -Infinity,
};

export interface Zoom {
  readonly to: (area: Area) => void;
  readonly closer: (centre: Point) => void;
  readonly back: () => void;
}

interface MapPlotProps {
  readonly element: RefObject<HTMLDivElement | null>;
  readonly size: Size;
  readonly sides: PanelState['sides'];
  readonly map?: AlignmentMap;
  readonly features: readonly Feature[];
  readonly here?: Point;
  readonly zoom: Zoom;
}

/** A point on the path or on a move, and the side whose line a click goes to. */
type JumpTarget = Point & { readonly side: SideName };

/** The map with its axes. It turns the pointer and the keys into jumps and zooms. */
export function MapPlot({ element, size, sides, map, features, here, zoom }: MapPlotProps): VNode {
  const [pointed, setPointed] = useState<JumpTarget>();
  const [drag, setDrag] = useState<{ start: Point; end: Point }>();
  const area = map?.area ?? { from: { a: 0, b: 0 }, to: { a: 0, b: 0 } };
  const cursor = pointed && holds(area, pointed) ? pointed : undefined;
  const pixels = { a: size.width, b: size.height };
  const path = map ? pathTargets(map) : [];

  function distance(one: Point, other: Point): number {
    const apart = (side: SideName): number => shareOf(area, side, one[side]) - shareOf(area, side, other[side]);
    return Math.hypot(apart('a') * pixels.a, apart('b') * pixels.b);
  }

  function nearest(point: Point, targets: JumpTarget[]): JumpTarget | undefined {
    return targets.toSorted((one, other) => distance(one, point) - distance(other, point)).at(0);
  }

  function pointAt({ currentTarget, clientX, clientY }: TargetedPointerEvent<HTMLElement>): Point {
    const { left, top } = currentTarget.getBoundingClientRect();
    const offset = { a: clientX - left, b: clientY - top };
    return pointOf((side) => area.from[side] + clamp(offset[side] / pixels[side], 0, 1) * lengthOf(area, side));
  }

  function targetAt(point: Point): JumpTarget | undefined {
    const moves = map?.moves.map((move) => between(move.from, move.to, 'a', point)) ?? [];
    const pieces = path.slice(1).map((to, index) => between(path[index], to, to.side, point));
    return nearest(point, [...moves, ...pieces]);
  }

  /** The point between `from` and `to` that is closest to `point` in the coordinate of `side`. */
  function between(from: Point, to: Point, side: SideName, point: Point): JumpTarget {
    const share = clamp((point[side] - from[side]) / (to[side] - from[side] || 1), 0, 1);
    return { ...pointOf((along) => Math.floor(from[along] + share * (to[along] - from[along]))), side };
  }

  function press(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ start: pointAt(event), end: pointAt(event) });
  }

  function move(event: TargetedPointerEvent<HTMLElement>): void {
    if (drag) setDrag({ ...drag, end: pointAt(event) });
    setPointed(drag ? undefined : targetAt(pointAt(event)));
  }

  function release(event: TargetedPointerEvent<HTMLElement>): void {
    if (!drag) return;
    setDrag(undefined);
    const end = pointAt(event);
    if (distance(drag.start, end) < DRAG_PIXELS) jumpTo(targetAt(end));
    else zoom.to(areaBetween(drag.start, end));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const current = nearest(cursor ?? here ?? area.from, path);
    const step = KEY_STEPS[event.key];
    if (step) setPointed(current && path[clamp(path.indexOf(current) + step, 0, path.length - 1)]);
    else if (event.key === 'Enter') jumpTo(cursor ?? current);
    else if (event.key === '+' || event.key === '=') zoom.closer(cursor ?? current ?? centreOf(area));
    else if (event.key === 'Escape' && drag) setDrag(undefined);
    else if (['-', 'Backspace', 'Escape'].includes(event.key)) zoom.back();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  // The far edge is past the last line.
  const lineNumber = (point: Point, side: SideName): string => formatCount(Math.min(point[side] + 1, area.to[side]));
  const selection = drag && areaBetween(drag.start, drag.end);
  return (
    <div class="map-frame">
      {SIDE_NAMES.map((side) => (
        <div key={side} class={`map-axis along-${side} muted`} aria-hidden="true">
          <span class="map-axis-name truncated">{`${side.toUpperCase()}: ${sides[side].name}`}</span>
          {ticksOf(area, side, pixels[side] / TICK_SPACING[side]).map((line) => (
            <span key={line} class="map-tick" style={{ '--at': `${100 * shareOf(area, side, line)}%` }}>
              {formatCount(line)}
            </span>
          ))}
        </div>
      ))}
      <div
        ref={element}
        class="map-plot"
        role="application"
        aria-label="Alignment map. Arrow keys move along the path, Enter goes to the lines, plus and minus zoom."
        tabIndex={0}
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={() => setDrag(undefined)}
        onPointerLeave={() => setPointed(undefined)}
        onKeyDown={onKeyDown}
      >
        {map && <MapDrawing {...{ map, size, features, here, cursor, selection }} />}
        <span class="map-readout" aria-live="polite">
          {cursor && `A ${lineNumber(cursor, 'a')} · B ${lineNumber(cursor, 'b')}`}
        </span>
      </div>
    </div>
  );
}

function pathTargets({ segments }: AlignmentMap): JumpTarget[] {
  return segments.flatMap(({ kind, points }, index) =>
    points.slice(index === 0 ? 0 : 1).map(({ a, b }): JumpTarget => ({ a, b, side: kind === 'added' ? 'b' : 'a' })),
  );
}

function jumpTo(target: JumpTarget | undefined): void {
  if (target) viewport.jumpTo({ side: target.side, line: target[target.side] });
}
