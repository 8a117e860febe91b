import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { clamp } from './clamp';

export interface SideScroll {
  readonly left: number;
  readonly visible: number;
  readonly total: number;
  readonly scrollTo: (left: number) => void;
}

/** The horizontal position of both sides, in pixels. Its range is that of the widest line drawn so far. */
export function useSideScroll(container: RefObject<HTMLElement | null>): SideScroll {
  const [wantedLeft, setLeft] = useState(0);
  const [total, setTotal] = useState(0);
  const [visible, setVisible] = useState(0);

  useLayoutEffect(() => {
    const lines = [...(container.current?.querySelectorAll<HTMLElement>('.line-text') ?? [])];
    if (lines.length === 0) return;
    setTotal(Math.max(total, ...lines.map((line) => line.offsetWidth)));
    setVisible(lines[0].parentElement?.clientWidth ?? 0);
  });

  const within = (left: number): number => clamp(left, 0, Math.max(0, total - visible));
  return { left: within(wantedLeft), visible, total, scrollTo: (left) => setLeft(within(left)) };
}
