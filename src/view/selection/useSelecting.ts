import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { TextPosition } from '../../comparison/rows/selection';
import type { SideName } from '../../text/sides';
import { clamp } from '../common/clamp';
import { pointAt } from './hitTest';
import { isTyping, type Scroll } from '../common/scrollInput';
import { caretAt, selectedSpan, wholeLines, wordAt, type Selection } from './selection';
import { findLine } from '../scrolling/screen';
import { lineCommands, viewport } from '../services';

const DRAG_INTERVAL_MILLISECONDS = 30;
/** The scrolling in each interval of a drag, for each pixel that the pointer is outside the rows. */
const DRAG_SCROLL_ROWS = 0.05;
const DRAG_SCROLL_PIXELS = 0.5;

const [PRIMARY_BUTTON, SECONDARY_BUTTON] = [0, 2];
const [DOUBLE_CLICK, TRIPLE_CLICK] = [2, 3];

const { selection } = lineCommands;

interface SelectingOptions {
  readonly lineCounts: Record<SideName, number>;
  readonly scroll: (scroll: Scroll) => void;
}

/** Selects with the mouse and with Shift, and answers Copy, Select All, Escape and Enter. */
export function useSelecting(container: RefObject<HTMLElement | null>, { lineCounts, scroll }: SelectingOptions): void {
  useLayoutEffect(() => {
    const element = container.current;
    if (!element) return undefined;
    const isMine = (event: Event): boolean => !isTyping(event) && !element.closest('[inert]');

    function onKeyDown(event: KeyboardEvent): void {
      if (!isMine(event) || event.altKey) return;
      if (event.shiftKey)
        return lineCommands.extendSelection(event.key, lineCounts) ? event.preventDefault() : undefined;
      const side = selection.value?.side ?? 'b';
      if (event.key === 'a' && (event.ctrlKey || event.metaKey))
        selection.set(wholeLines(side, 0, lineCounts[side] - 1));
      else if (event.key === 'Escape') selection.set(undefined);
      else if (event.key === 'Enter' && (event.target === element || event.target === document.body))
        lineCommands.openLine();
    }

    function onCopy(event: Event): void {
      if (!isMine(event) || !selection.value) return;
      event.preventDefault();
      lineCommands.copy();
    }

    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('keydown', onKeyDown, { signal, capture: true });
    window.addEventListener('copy', onCopy, { signal });
    element.addEventListener('mousedown', (event) => press(element, event, scroll), { signal });
    return (): void => listening.abort();
  }, [container, lineCounts.a, lineCounts.b, scroll]);
}

function press(container: HTMLElement, event: MouseEvent, scroll: SelectingOptions['scroll']): void {
  const target = event.target as Element;
  const cell = target.closest<HTMLElement>('[data-side]');
  if (!cell || target.closest('button, .move-mark')) return;
  const extended = event.shiftKey ? selection.value : undefined;
  const side = extended?.side ?? (cell.dataset.side as SideName);
  const point = pointAt(container, side, event.clientX, event.clientY);
  if (!point) return;

  const line = { side, line: point.line };
  const [start, end] = selectedSpan(selection.value, line) ?? [0, 0];
  const isInSelection = start < end && start <= point.column && point.column <= end;
  if (event.button === SECONDARY_BUTTON && !isInSelection) selection.set(caretAt(line, point.column));
  if (event.button !== PRIMARY_BUTTON) return;
  const shown = findLine(viewport.value, line)?.cell;
  if (event.detail === DOUBLE_CLICK && !extended && shown && target.closest('.line'))
    return selection.set(wordAt(side, shown, point.column));

  const anchor = extended?.anchor ?? point;
  const byLines = event.detail >= TRIPLE_CLICK || target.closest('.line-number') !== null;
  const selectTo = (head: TextPosition): Selection =>
    byLines ? wholeLines(side, anchor.line, head.line) : { side, anchor, head };
  selection.set(selectTo(point));
  drag(event, ({ clientX, clientY }) => {
    const { top, bottom } = container.getBoundingClientRect();
    const { left, right } = textFrame(container, side);
    const [x, y] = [clamp(clientX, left, right), clamp(clientY, top, bottom - 1)];
    scroll({ rows: (clientY - y) * DRAG_SCROLL_ROWS, pixelsRight: byLines ? 0 : (clientX - x) * DRAG_SCROLL_PIXELS });
    const head = pointAt(container, side, x, y);
    if (head) selection.set(selectTo(head));
  });
}

function textFrame(container: HTMLElement, side: SideName): DOMRect {
  return (container.querySelector(`[data-line-${side}] .line`) ?? container).getBoundingClientRect();
}

/** Calls `follow` until the button is let go: also while the pointer rests, as the rows may be moving under it. */
function drag(start: MouseEvent, follow: (pointer: MouseEvent) => void): void {
  let pointer = start;
  const timer = setInterval(() => pointer !== start && follow(pointer), DRAG_INTERVAL_MILLISECONDS);
  const listening = new AbortController();
  const end = (): void => {
    clearInterval(timer);
    listening.abort();
    if (pointer !== start) follow(pointer);
  };
  const { signal } = listening;
  window.addEventListener('mousemove', (event) => (event.buttons === 0 ? end() : (pointer = event)), { signal });
  window.addEventListener('mouseup', end, { signal });
  window.addEventListener('blur', end, { signal });
}
