// A line is drawn as pieces, cut wherever a mark starts or ends.
import type { Span } from '../../text/spans';

export interface Appearance {
  readonly class?: string;
  readonly style?: Readonly<Record<string, string>>;
  readonly title?: string;
  /** The text is not drawn. */
  readonly hides?: boolean;
  /** Drawn after the text, for what cannot be seen otherwise. */
  readonly label?: string;
}

export interface Mark extends Appearance {
  readonly span: Span;
}

export interface Piece extends Appearance {
  /** The offset of its first character. */
  readonly start: number;
  /** Empty if the piece is hidden. */
  readonly text: string;
}

/** Marks may overlap. One with an empty span, such as a caret, becomes a piece with no text. */
export function piecesOf(text: string, marks: readonly Mark[]): Piece[] {
  const edges = [...new Set([0, text.length, ...marks.flatMap(({ span }) => span)])].sort((x, y) => x - y);
  const waiting = marks.toSorted((x, y) => y.span[0] - x.span[0]);
  const pieces: Piece[] = [];
  let open: Mark[] = [];
  edges.forEach((start, index) => {
    while (waiting.at(-1)?.span[0] === start) open.push(...waiting.splice(-1));
    for (const { span, ...appearance } of open)
      if (span[0] === span[1]) pieces.push({ ...appearance, start, text: '' });
    open = open.filter(({ span }) => span[1] > start);

    const end = edges.at(index + 1);
    if (end === undefined) return;
    const label = open.find((mark) => mark.label && mark.span[1] === end)?.label;
    const isHidden = open.some(({ hides }) => hides);
    if (isHidden && !label) return;
    pieces.push({
      start,
      text: isHidden ? '' : text.slice(start, end),
      class: open.flatMap((mark) => mark.class ?? []).join(' '),
      style: open.find(({ style }) => style)?.style,
      title: open.find(({ title }) => title)?.title,
      label,
    });
  });
  return pieces;
}
