import type { Span } from '../../text/spans';
import type { Cell, MaskedValue } from '../../worker/comparison/rowProtocol';
import { invisibleMarks } from './invisible';
import type { Mark } from './marks';

/** The state of the view that affects how one line is drawn. */
export interface CellViewState {
  /** In columns of the whole line. */
  readonly selected?: Span;
  readonly found?: readonly Span[];
  readonly isCurrentMatch: boolean;
  readonly hidesHeader: boolean;
}

export function marksOf(cell: Cell, { selected, found = [], isCurrentMatch, hidesHeader }: CellViewState): Mark[] {
  const { text, masked = [], differing = [], values = [], header = 0 } = cell;
  const isHeaderFound = found.some(([start]) => start < header);
  return [
    ...(hidesHeader && header > 0 && !isHeaderFound ? [{ span: [0, header] satisfies Span, hides: true }] : []),
    ...masked.map((span) => ({ span, class: 'masked' })),
    ...values.map((value) => ({
      span: value.span,
      class: value.isNotable ? 'notable' : undefined,
      title: describe(value),
    })),
    ...differing.map((span) => ({ span, class: 'differing' })),
    ...invisibleMarks(text, differing),
    ...found.map((span) => ({ span, class: isCurrentMatch ? 'found current' : 'found' })),
    ...(selected ? selectionMarks(cell, selected) : []),
  ];
}

function describe({ mask, a, b, isNotable }: MaskedValue): string {
  return `Hidden by the mask ${mask}${isNotable ? ', and it sets the runs apart' : ''}\nA: ${a}\nB: ${b}`;
}

function selectionMarks({ text, column = 0 }: Cell, selected: Span): Mark[] {
  const [start, end] = selected.map((at) => Math.max(0, Math.min(at - column, text.length)));
  if (selected[0] === selected[1]) return [{ span: [start, start], class: 'caret' }];
  const marks: Mark[] = start < end ? [{ span: [start, end], class: 'selected' }] : [];
  return selected[1] > column + text.length ? [...marks, { span: [end, end], class: 'selected line-end' }] : marks;
}
