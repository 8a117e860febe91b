import type { VNode } from 'preact';
import type { Span } from '../../text/patterns';
import './SelectionMark.css';

interface SelectionMarkProps {
  readonly text: string;
  readonly span: Span;
}

/** Lies under a line and repeats its text unseen, which places it without measuring. */
export function SelectionMark({ text, span: [start, end] }: SelectionMarkProps): VNode {
  const lineEnd = end > text.length && end > start ? ' ' : '';
  return (
    <span
      class={start === end ? 'selection caret' : 'selection'}
      aria-hidden="true"
      data-before={text.slice(0, start)}
      data-selected={text.slice(start, end) + lineEnd}
    />
  );
}
