import type { Cell } from '../../worker/comparison/protocol';

export interface Segment {
  readonly text: string;
  readonly kind?: 'masked' | 'differing';
}

/** A cell's text, cut at the edges of its masked and differing spans, which never overlap. */
export function segmentsOf({ text, masked = [], differing = [] }: Cell): Segment[] {
  const marked = [
    ...masked.map((span) => ({ span, kind: 'masked' as const })),
    ...differing.map((span) => ({ span, kind: 'differing' as const })),
  ].sort((one, other) => one.span[0] - other.span[0]);

  const segments: Segment[] = [];
  let at = 0;
  for (const { span, kind } of marked) {
    segments.push({ text: text.slice(at, span[0]) }, { text: text.slice(...span), kind });
    at = span[1];
  }
  return [...segments, { text: text.slice(at) }].filter((segment) => segment.text !== '');
}
