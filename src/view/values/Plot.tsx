import type { TargetedMouseEvent, VNode } from 'preact';
import type { LineRange, SideName } from '../../text/sides';

interface Point {
  /** A line of B. */
  readonly line: number;
  readonly size: number;
}

interface PlotProps {
  readonly label: string;
  readonly curves: readonly { readonly side: SideName; readonly points: readonly Point[] }[];
  /** Shaded, and numbered from 1. */
  readonly bands?: readonly (LineRange & { readonly isLoss: boolean })[];
  /** Gets the line of the point that is nearest to a click. */
  readonly onPick: (line: number) => void;
}

/** A line chart of sizes against B's lines. It fills its box, and the vertical scale includes zero. */
export function Plot({ label, curves, bands = [], onPick }: PlotProps): VNode {
  const points = curves.flatMap((curve) => curve.points);
  const [lines, sizes] = [points.map(({ line }) => line), [0, ...points.map(({ size }) => size)]];
  const [xOf, heightOf] = [lines, sizes].map(percentWithin);

  function pick(event: TargetedMouseEvent<HTMLElement>): void {
    event.stopPropagation();
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const distance = (line: number): number => Math.abs(xOf(line) - (100 * (event.clientX - left)) / width);
    onPick(lines.reduce((best, line) => (distance(line) < distance(best) ? line : best)));
  }

  return (
    <div
      class="plot"
      role="img"
      aria-label={label}
      title={curves.length > 1 ? 'A is dashed, B is solid' : undefined}
      onClick={pick}
    >
      {bands.map(({ start, endExclusive, isLoss }, index) => (
        <span
          class={isLoss ? 'plot-band loss' : 'plot-band'}
          style={{ left: `${xOf(start)}%`, width: `${xOf(endExclusive - 1) - xOf(start)}%` }}
          data-number={index + 1}
        />
      ))}
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        {curves.map((curve) => (
          <polyline
            class={`plot-${curve.side}`}
            points={curve.points.map(({ line, size }) => `${xOf(line)},${100 - heightOf(size)}`).join(' ')}
          />
        ))}
      </svg>
    </div>
  );
}

function percentWithin(numbers: readonly number[]): (number: number) => number {
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  return (number) => (100 * (number - low)) / (high - low || 1);
}
