/** UTF-16 offsets in a line, with an exclusive end. */
export type Span = [start: number, end: number];

/** Sorts spans, and joins those that overlap or touch. */
export function mergeSpans(spans: Span[]): Span[] {
  if (spans.length < 2) return spans;
  const merged: Span[] = [];
  for (const [start, end] of spans.sort((first, second) => first[0] - second[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** The hidden spans that no shown one overlaps. */
export function withoutShown(hidden: readonly Span[], shown: readonly Span[]): Span[] {
  return hidden.filter((span) => !shown.some((other) => overlaps(span, other)));
}

export function overlaps([start, end]: Span, [otherStart, otherEnd]: Span): boolean {
  return start < otherEnd && otherStart < end;
}
