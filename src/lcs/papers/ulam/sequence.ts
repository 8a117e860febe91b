/** The end is exclusive. */
export interface Interval {
  readonly start: number;
  readonly end: number;
}

/** Some items of a sequence, in order. */
export interface Items {
  readonly positions: number[];
  readonly symbols: number[];
}

/** A sequence that counts its reads. Positions need not be integers, as long as there is about one item per unit. */
export interface Sequence {
  readonly length: number;
  /** What all reading has cost so far, in items. */
  readonly queries: number;
  /** The items in some intervals, which are in order, apart and within the sequence. */
  read(intervals: readonly Interval[]): Items;
}

export function readWhole(sequence: Sequence): Items {
  return sequence.read([{ start: 0, end: sequence.length }]);
}

export function widen({ start, end }: Interval, margin: number): Interval {
  return { start: start - margin, end: end + margin };
}

export function clip({ start, end }: Interval, within: Interval): Interval {
  return { start: Math.max(start, within.start), end: Math.min(end, within.end) };
}

export function contains({ start, end }: Interval, position: number): boolean {
  return start <= position && position < end;
}

/** The same positions, as intervals that are in order, apart and not empty. */
export function union(intervals: readonly Interval[]): Interval[] {
  const merged: Interval[] = [];
  for (const next of intervals.filter(({ start, end }) => start < end).sort((p, q) => p.start - q.start)) {
    const last = merged.at(-1);
    if (!last || last.end < next.start) merged.push(next);
    else merged[merged.length - 1] = { start: last.start, end: Math.max(last.end, next.end) };
  }
  return merged;
}
