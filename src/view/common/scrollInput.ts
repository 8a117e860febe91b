/** A movement in rows and pixels. An infinite one goes to the end. */
export interface Scroll {
  readonly rows?: number;
  readonly pixelsRight?: number;
}

const SIDEWAYS_STEP_PIXELS = 40;
/** The speed-up while Alt is held, as in VS Code's editor. */
const FAST_SCROLL_FACTOR = 5;

export function scrollOfKey({ key, altKey, ctrlKey, metaKey }: KeyboardEvent, visibleRows: number): Scroll | undefined {
  // Ctrl+Home and Cmd+Up go to the start, as in the editor. Other combinations belong to the workbench.
  const toEnd = (metaKey && (key === 'ArrowUp' || key === 'ArrowDown')) || key === 'Home' || key === 'End';
  if (altKey || (!toEnd && (ctrlKey || metaKey))) return undefined;
  if (toEnd) return { rows: key === 'Home' || key === 'ArrowUp' ? -Infinity : Infinity };

  const page = Math.max(1, Math.floor(visibleRows) - 1);
  const scrolls: Partial<Record<string, Scroll>> = {
    ArrowUp: { rows: -1 },
    ArrowDown: { rows: 1 },
    PageUp: { rows: -page },
    PageDown: { rows: page },
    ArrowLeft: { pixelsRight: -SIDEWAYS_STEP_PIXELS },
    ArrowRight: { pixelsRight: SIDEWAYS_STEP_PIXELS },
  };
  return scrolls[key];
}

export function scrollOfWheel({ deltaX, deltaY, deltaMode, shiftKey, altKey }: WheelEvent, rowHeight: number): Scroll {
  const scale = (deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : rowHeight) * (altKey ? FAST_SCROLL_FACTOR : 1);
  if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) return { pixelsRight: (deltaX || deltaY) * scale };
  return { rows: (deltaY * scale) / rowHeight };
}

/** Whether an event belongs to a field that takes text. */
export function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.closest('input, textarea, select') !== null;
}
