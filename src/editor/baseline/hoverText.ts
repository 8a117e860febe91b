import { pluralize, formatCount } from '../../support/counting';
import type { Line } from '../../text/lines/textFile';
import type { MarkKind, TracedMark } from '../../worker/live/marks';
import { codeBlock } from '../../support/markdownText';

const HEADINGS: Record<MarkKind, string> = {
  added: 'Added since the baseline',
  changed: 'Changed from baseline',
  moved: 'Moved from baseline',
  deleted: 'Deleted from baseline',
};

/** Markdown for a mark. `lines` are some of its origin, from line `first` on. */
export function hoverText(
  { kind, origin }: TracedMark,
  lines: readonly Line[],
  first: number,
  language: string,
): string {
  const length = origin.endExclusive - origin.start;
  if (length === 0) return HEADINGS[kind];
  const text = lines.map(({ text, clipped }) => (clipped ? `${text}…` : text)).join('\n');
  const shown = `Showing ${span(first, lines.length)}, of ${pluralize(length, 'line')}.`;
  const parts = [`${HEADINGS[kind]} ${span(origin.start, length)}`, codeBlock(text, language)];
  return [...parts, ...(lines.length < length ? [shown] : [])].join('\n\n');
}

function span(start: number, length: number): string {
  return length === 1
    ? `line ${formatCount(start + 1)}`
    : `lines ${formatCount(start + 1)}–${formatCount(start + length)}`;
}
