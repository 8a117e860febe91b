import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from './clamp';

export interface SideScroll {
  readonly left: number;
  readonly visible: number;
  readonly total: number;
  readonly scrollTo: (left: number) => void;
}

/** Shown after a word that is scrolled into view. */
const REVEAL_MARGIN_PIXELS = 40;

/**
 * The horizontal position of both sides, in pixels. Its range is that of the widest line drawn so far.
 * It follows the first differing word of the current change, unless the reader has scrolled sideways.
 */
export function useSideScroll(container: RefObject<HTMLElement | null>, currentChange: number | undefined): SideScroll {
  const [wantedLeft, setLeft] = useState(0);
  const [total, setTotal] = useState(0);
  const [visible, setVisible] = useState(0);
  const isFollowing = useRef(true);

  useLayoutEffect(() => {
    const lines = [...(container.current?.querySelectorAll<HTMLElement>('.line-text') ?? [])];
    if (lines.length === 0) return;
    setTotal(Math.max(total, ...lines.map((line) => line.offsetWidth)));
    setVisible(lines[0].parentElement?.clientWidth ?? 0);
  });

  useLayoutEffect(() => {
    if (isFollowing.current && currentChange !== undefined) setLeft(leftToReveal(container.current));
  }, [container, currentChange]);

  const within = (left: number): number => clamp(left, 0, Math.max(0, total - visible));
  function scrollTo(left: number): void {
    isFollowing.current = within(left) === 0;
    setLeft(within(left));
  }
  return { left: within(wantedLeft), visible, total, scrollTo };
}

/** The least scrolling that shows the start of the current change's first differing word. */
function leftToReveal(container: HTMLElement | null): number {
  const word = container?.querySelector('.row[aria-current=true] .differing');
  const [text, frame] = [word?.closest('.line-text'), word?.closest('.line')];
  if (!word || !text || !frame) return 0;
  const { left, width } = word.getBoundingClientRect();
  const end = left - text.getBoundingClientRect().left + Math.min(width, frame.clientWidth / 2);
  return end <= frame.clientWidth ? 0 : end + REVEAL_MARGIN_PIXELS - frame.clientWidth;
}
