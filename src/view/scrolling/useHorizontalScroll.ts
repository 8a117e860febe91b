import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../common/clamp';
import { finder } from '../services';
import { useStore } from '../common/store';

export interface HorizontalScroll {
  readonly left: number;
  readonly visible: number;
  readonly total: number;
  readonly scrollTo: (left: number) => void;
  readonly scrollBy: (pixels: number) => void;
}

/** The room left after a word that is scrolled into view. */
const REVEAL_MARGIN_PIXELS = 40;

/**
 * The horizontal position of both sides, in pixels. Its range is that of the widest line drawn so far.
 * A jump brings the first differing word of its change into view, unless the reader has scrolled sideways.
 */
export function useHorizontalScroll(
  container: RefObject<HTMLElement | null>,
  jumps: number,
  wrapped: boolean,
): HorizontalScroll {
  const [wantedLeft, setLeft] = useState(0);
  const [total, setTotal] = useState(0);
  const [visible, setVisible] = useState(0);
  const scrollsOnJump = useRef(true);

  useLayoutEffect(() => {
    const lines = [...(container.current?.querySelectorAll<HTMLElement>('.line-text') ?? [])];
    if (lines.length === 0) return;
    setTotal(Math.max(total, ...lines.map((line) => line.offsetWidth)));
    setVisible(lines[0].parentElement?.clientWidth ?? 0);
  });

  useLayoutEffect(() => {
    if (scrollsOnJump.current && jumps > 0)
      setLeft(leftToReveal(container.current?.querySelector('.row[aria-current=true]:not(:has(.cause)) .differing')));
  }, [container, jumps]);

  // The marks of a match are drawn some time after it is found.
  const { match } = useStore(finder);
  const revealedMatch = useRef(match);
  useLayoutEffect(() => {
    const mark = container.current?.querySelector('.found.current');
    if (!mark || revealedMatch.current === match) return;
    revealedMatch.current = match;
    setLeft(leftToReveal(mark));
  });

  const range = wrapped ? 0 : Math.max(0, total - visible);
  const within = (left: number): number => clamp(left, 0, range);
  const move = (next: (left: number) => number): void =>
    setLeft((last) => {
      const left = within(next(within(last)));
      scrollsOnJump.current = left === 0;
      return left;
    });
  return {
    left: within(wantedLeft),
    visible,
    total: visible + range,
    scrollTo: (left) => move(() => left),
    scrollBy: (pixels) => move((left) => left + pixels),
  };
}

/** The least scrolling that shows the start of a word. */
function leftToReveal(word: Element | null | undefined): number {
  const [text, frame] = [word?.closest('.line-text'), word?.closest('.line')];
  if (!word || !text || !frame) return 0;
  const { left, width } = word.getBoundingClientRect();
  const end = left - text.getBoundingClientRect().left + Math.min(width, frame.clientWidth / 2);
  return end <= frame.clientWidth ? 0 : end + REVEAL_MARGIN_PIXELS - frame.clientWidth;
}
