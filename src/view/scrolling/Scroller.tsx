import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Summary } from '../../worker/comparison/protocol';
import { lineCountsOf } from '../../worker/comparison/status';
import { isTyping, scrollOfKey, scrollOfWheel, type Scroll } from '../common/scrollInput';
import { layout, viewport } from '../services';
import { useStore } from '../common/store';
import { useSelecting } from '../selection/useSelecting';
import { useHorizontalScroll } from './useHorizontalScroll';
import { useSize } from '../common/useSize';
import { bottomOf, lastTop } from './screen';
import { rowHeightFor } from '../lines/wrapping';
import { Announcer } from '../rows/Announcer';
import { Rows, ROWS_ID } from '../rows/Rows';
import { Scrollbar } from './Scrollbar';
import './Scroller.css';

/** Turns its size, the wheel, keys and scrollbars into a place in the viewport, and draws the rows there. */
export function Scroller({ summary }: { readonly summary: Summary }): VNode {
  const state = useStore(viewport);
  const element = useRef<HTMLDivElement>(null);
  const fontProbe = useRef<HTMLDivElement>(null);
  const { height } = useSize(element);
  const lineProbe = useRef<HTMLDivElement>(null);
  const character = useSize(fontProbe);
  const rowHeight = Math.round(character.height);
  const columns = Math.floor(useSize(lineProbe).width / character.width) || 0;
  const { inline, wrapped = false, hidesHeaders = false } = useStore(layout) ?? {};
  const sideways = useHorizontalScroll(element, state.jumps, wrapped);
  const lineCounts = lineCountsOf(summary);
  useSelecting(element, { lineCounts, scroll });

  useLayoutEffect(
    () => viewport.resize(rowHeight && height / rowHeight, rowHeightFor({ columns, wrapped, hidesHeaders })),
    [height, rowHeight, columns, wrapped, hidesHeaders],
  );
  // On the window, so that the keys also work while a button of the header has the focus.
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!event.defaultPrevented && !isTyping(event) && !element.current?.closest('[inert]'))
        apply(event, scrollOfKey(event, state.height));
    };
    window.addEventListener('keydown', onKeyDown);
    return (): void => window.removeEventListener('keydown', onKeyDown);
  });

  function apply(event: Event, movement: Scroll | undefined): void {
    if (!movement) return;
    event.preventDefault();
    scroll(movement);
  }

  function scroll({ rows, pixelsRight }: Scroll): void {
    if (rows) viewport.scrollBy(rows);
    if (pixelsRight) sideways.scrollBy(pixelsRight);
  }

  const visibleRows = bottomOf(state) - state.top;
  const style = {
    '--row-height': `${rowHeight}px`,
    '--scroll-left': `${sideways.left}px`,
    '--number-digits': String(Math.max(lineCounts.a, lineCounts.b)).length,
  };
  return (
    <div
      ref={element}
      class={`scroller ${(state.page?.presentation.inline ?? inline) ? 'inline' : ''} ${wrapped ? 'wrapped' : ''}`}
      style={style}
      role="region"
      aria-label="Comparison"
      tabIndex={0}
      onWheel={(event) => apply(event, scrollOfWheel(event, rowHeight))}
    >
      <div ref={fontProbe} class="font-probe" />
      <div ref={lineProbe} class="line-probe" />
      <Rows state={state} />
      <Announcer state={state} />
      <Scrollbar
        orientation="vertical"
        controls={ROWS_ID}
        position={state.top}
        visible={visibleRows}
        total={lastTop(state) + visibleRows}
        onScroll={(top) => viewport.scrollTo(top)}
      />
      <Scrollbar
        orientation="horizontal"
        controls={ROWS_ID}
        position={sideways.left}
        visible={sideways.visible}
        total={sideways.total}
        onScroll={sideways.scrollTo}
      />
    </div>
  );
}
