import type { VNode } from 'preact';
import { ansiMarks } from './ansi';
import { piecesOf, type Mark } from './marks';
import './MarkedText.css';

interface MarkedTextProps {
  readonly text: string;
  readonly marks?: readonly Mark[];
  /** The column in the whole line at which `text` starts. */
  readonly column?: number;
}

/** A log's text in its own colours. Each piece says at which column it starts, as some text is not drawn. */
export function MarkedText({ text, marks = [], column = 0 }: MarkedTextProps): VNode {
  return (
    <>
      {piecesOf(text, [...marks, ...ansiMarks(text)]).map((piece) => (
        <span
          class={`piece ${piece.class ?? ''}`}
          style={piece.style}
          title={piece.title}
          data-column={column + piece.start}
          data-label={piece.label}
        >
          {piece.text}
        </span>
      ))}
    </>
  );
}
