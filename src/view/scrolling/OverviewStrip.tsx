import type { TargetedPointerEvent, VNode } from 'preact';
import { useCallback, useRef } from 'preact/hooks';
import { SIDE_NAMES } from '../../text/sides';
import { clamp } from '../common/clamp';
import { host, viewport } from '../services';
import { useStore } from '../common/store';
import { useAnswer } from '../common/useAnswer';
import { useSize } from '../common/useSize';
import './OverviewStrip.css';
import { bottomOf } from './screen';

const BAND_PIXELS = 2;
/** The bands around a click, nearest first, in which it snaps to a change, as a pixel may hold thousands of rows. */
const SNAP_BANDS = [0, -1, 1, -2, 2];
/** A pointer that has moved less than this is still a click. */
const DRAG_PIXELS = 3;
/** The least share of changed rows for each shade. A denser shade is wider too. */
const SHADES = [0, 0.02, 0.1, 0.3, 0.7];

/** The whole comparison in one column: removed lines left of its middle, added lines right of it. */
export function OverviewStrip(): VNode {
  const state = useStore(viewport);
  const { page, top } = state;
  const visibleRows = bottomOf(state) - top;
  const element = useRef<HTMLDivElement>(null);
  const pressedAt = useRef<number>(undefined);
  const bands = Math.floor(useSize(element).height / BAND_PIXELS);
  const { revision, presentation, rowCount = 0 } = page ?? {};
  // If the rows do not fill the screen, the strip is not stretched, so each mark stays beside its row.
  const totalRows = Math.max(rowCount, visibleRows, 1);
  const usedBands = Math.ceil((bands * rowCount) / totalRows);
  const overview = useAnswer(
    useCallback(
      () => (revision && usedBands ? host.readOverview(usedBands, presentation) : undefined),
      [revision, presentation, usedBands],
    ),
  );

  function shareAt({ currentTarget, clientY }: TargetedPointerEvent<HTMLElement>): number {
    const box = currentTarget.getBoundingClientRect();
    return clamp((clientY - box.top) / box.height, 0, 1);
  }

  function press(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    pressedAt.current = event.clientY;
    const band = Math.floor(shareAt(event) * bands);
    const change = SNAP_BANDS.map((offset) => overview?.firstChanges[band + offset] ?? -1).find((found) => found >= 0);
    if (change === undefined) centreOn(event);
    else viewport.jumpTo({ change });
  }

  function drag(event: TargetedPointerEvent<HTMLElement>): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    if (pressedAt.current !== undefined && Math.abs(event.clientY - pressedAt.current) < DRAG_PIXELS) return;
    pressedAt.current = undefined;
    centreOn(event);
  }

  function centreOn(event: TargetedPointerEvent<HTMLElement>): void {
    viewport.scrollTo(shareAt(event) * totalRows - visibleRows / 2);
  }

  const percent = (rows: number): number => (100 * rows) / totalRows;
  return (
    <div
      ref={element}
      class="overview"
      role="slider"
      tabIndex={0}
      aria-label="Overview of changes"
      aria-orientation="vertical"
      aria-valuenow={Math.round(percent(top))}
      title="Removed lines on the left, added lines on the right. Wider means denser."
      onPointerDown={press}
      onPointerMove={drag}
    >
      <svg viewBox={`${-SHADES.length - 2} 0 ${2 * SHADES.length + 4} ${bands}`} preserveAspectRatio="none">
        {SIDE_NAMES.map((side) => (
          <g key={side} class={`overview-${side}`}>
            {SHADES.map((_, shade) => (
              <path
                key={shade}
                d={marksOf(rowCount > 0 ? (overview?.[side] ?? []) : [], shade)}
                style={{ '--shade': shade }}
              />
            ))}
          </g>
        ))}
      </svg>
      <div class="overview-range" style={{ '--top': `${percent(top)}%`, height: `${percent(visibleRows)}%` }} />
    </div>
  );
}

function marksOf(shares: readonly number[], shade: number): string {
  const shadeOf = (share: number): number => SHADES.findLastIndex((least) => share > least);
  return shares
    .map((share, band) => (shadeOf(share) === shade ? `M0.25 ${band}h${shade + 1.75}v1H0.25z` : ''))
    .join('');
}
