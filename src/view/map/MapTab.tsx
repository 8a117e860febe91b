import type { VNode } from 'preact';
import { useCallback, useMemo, useRef, useState } from 'preact/hooks';
import type { AlignmentMap, Area } from '../../comparison/map/alignmentMap';
import type { Point } from '../../comparison/map/path';
import type { Summary } from '../../worker/comparison/protocol';
import { lineCountsOf } from '../../worker/comparison/status';
import { featuresOf, KIND_LABELS, NO_AGREEMENT, pathPointAt, type Feature, type FeatureKind } from './mapFeatures';
import { areaAround, centreOf, holds, lengthOf, pointOf } from './mapGeometry';
import type { PanelState } from '../protocol';
import { host, viewport } from '../services';
import { useStore } from '../common/store';
import { activeTab } from '../shell/tabState';
import { useAnswer } from '../common/useAnswer';
import { useSize } from '../common/useSize';
import { lineOf, rowAt } from '../scrolling/screen';
import './MapTab.css';
import { IconButton } from '../common/Button';
import { Swatch } from './MapDrawing';
import { MapPlot, type Zoom } from './MapPlot';

/** The length of a straight piece of the path, across and down together. */
const STEP_PIXELS = 6;
const ZOOM_FACTOR = 4;

interface MapTabProps {
  readonly sides: PanelState['sides'];
  readonly summary: Summary;
}

/** The Map tab: A against B, beside a list of the largest differences and a legend. */
export function MapTab({ sides, summary }: MapTabProps): VNode {
  const isShown = useStore(activeTab) === 'map';
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const [zooms, setZooms] = useState<readonly Area[]>([]);

  const { revision } = summary;
  const { a, b } = lineCountsOf(summary);
  const whole = useMemo(() => ({ from: { a: 0, b: 0 }, to: { a, b } }), [a, b]);
  const area = zooms.at(-1) ?? whole;
  const steps = Math.ceil((size.width + size.height) / STEP_PIXELS);
  const map = useAnswer(
    useCallback(
      () => (isShown && revision && steps ? host.readMap(area, steps) : undefined),
      [isShown, revision, area, steps],
    ),
  );
  const isExact = summary.matched === summary.upperBound;
  const features = map ? featuresOf(map, isExact) : [];

  function zoomTo(centre: Point, wanted: Area, factor: number): void {
    const next = areaAround(
      centre,
      pointOf((side) => lengthOf(wanted, side) / factor),
      whole,
    );
    if (JSON.stringify(next) !== JSON.stringify(area)) setZooms([...zooms, next]);
  }
  const zoom: Zoom = {
    to: (wanted) => zoomTo(centreOf(wanted), wanted, 1),
    closer: (centre) => zoomTo(centre, area, ZOOM_FACTOR),
    back: () => setZooms(zooms.slice(0, -1)),
  };
  const here = map && placeOnScreen(map);
  const focus = here && holds(area, here) ? here : centreOf(area);

  return (
    <div class="map">
      <MapPlot {...{ element, size, sides, map, features, here, zoom }} />
      <aside class="map-side">
        <div class="map-tools" role="group" aria-label="Zoom">
          <IconButton icon="zoom-in" label="Zoom In (+)" onClick={() => zoom.closer(focus)} />
          <IconButton icon="zoom-out" label="Zoom Back (−)" disabled={area === whole} onClick={zoom.back} />
          <IconButton icon="screen-full" label="Show All" disabled={area === whole} onClick={() => setZooms([])} />
          <span class="muted">Click to go, drag to zoom</span>
        </div>
        <Features features={features} />
        {!isExact && <p class="map-note muted">This is the best alignment so far. Refining may find more agreement.</p>}
        <Legend isExact={isExact} />
      </aside>
    </div>
  );
}

function Features({ features }: { readonly features: readonly Feature[] }): VNode | null {
  if (features.length === 0) return null;
  return (
    <section aria-label="Largest differences">
      <h2>Largest differences</h2>
      {features.map(({ kind, title, place, start }) => (
        <button key={kind + place} class="tool-button map-feature" onClick={() => viewport.jumpTo(start)}>
          <Swatch kind={kind} />
          <span>
            {title} <small class="muted">{place}</small>
          </span>
        </button>
      ))}
    </section>
  );
}

function Legend({ isExact }: { readonly isExact: boolean }): VNode {
  return (
    <section class="map-key muted" aria-label="Key">
      <h2>Key</h2>
      {Object.entries(KIND_LABELS).map(([kind, label]) => (
        <div key={kind}>
          <Swatch kind={kind as FeatureKind} />
          {kind !== 'unrelated' ? label : isExact ? `${label}: chance matches` : NO_AGREEMENT}
        </div>
      ))}
      <div>
        <Swatch kind="here" />
        Your place
      </div>
    </section>
  );
}

function placeOnScreen(map: AlignmentMap): Point | undefined {
  const { page, top } = viewport.value;
  const line = page && lineOf(rowAt(page, viewport.visibleCursor() ?? Math.floor(top)));
  return line && pathPointAt(map, line);
}
