import type { TargetedPointerEvent, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { clamp } from '../common/clamp';
import { useSize } from '../common/useSize';
import './Scrollbar.css';

const MIN_THUMB_PIXELS = 24;

/** `position`, `visible` and `total` share any one unit. */
interface ScrollbarProps {
  readonly orientation: 'vertical' | 'horizontal';
  readonly controls: string;
  readonly position: number;
  readonly visible: number;
  readonly total: number;
  readonly onScroll: (position: number) => void;
}

export function Scrollbar({ orientation, controls, position, visible, total, onScroll }: ScrollbarProps): VNode {
  const track = useRef<HTMLDivElement>(null);
  const grip = useRef(0);
  const vertical = orientation === 'vertical';
  const length = useSize(track)[vertical ? 'height' : 'width'];
  const range = Math.max(0, total - visible);
  const thumb = Math.max(MIN_THUMB_PIXELS, (length * visible) / total);
  const offset = (position / range) * (length - thumb);

  function pointerOffset({ currentTarget, clientX, clientY }: TargetedPointerEvent<HTMLElement>): number {
    const { left, top } = currentTarget.getBoundingClientRect();
    return vertical ? clientY - top : clientX - left;
  }

  function drag(event: TargetedPointerEvent<HTMLElement>): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    onScroll(clamp((pointerOffset(event) - grip.current) / (length - thumb), 0, 1) * range);
  }

  function press(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button !== 0 || range === 0) return;
    const onThumb = event.target !== event.currentTarget;
    grip.current = onThumb ? pointerOffset(event) - offset : thumb / 2;
    event.currentTarget.setPointerCapture(event.pointerId);
    if (!onThumb) drag(event);
  }

  const style = vertical ? { top: `${offset}px`, height: `${thumb}px` } : { left: `${offset}px`, width: `${thumb}px` };
  return (
    <div
      ref={track}
      class={`scrollbar ${orientation}`}
      role="scrollbar"
      aria-controls={controls}
      aria-orientation={orientation}
      aria-valuenow={range && Math.round((100 * position) / range)}
      onPointerDown={press}
      onPointerMove={drag}
    >
      {range > 0 && <div class="scrollbar-thumb" style={style} />}
    </div>
  );
}
