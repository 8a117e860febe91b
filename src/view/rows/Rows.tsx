import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { SIDE_NAMES, type LineRef, type SideName } from '../../text/sides';
import type { Span } from '../../text/spans';
import type { Row } from '../../worker/comparison/rowProtocol';
import { rangeOf, selectedSpan, type Selection } from '../selection/selection';
import { finder, layout, lineCommands } from '../services';
import { useStore } from '../common/store';
import { findLine, rowAt, type ViewportState } from '../scrolling/screen';
import { FoldRow } from './FoldRow';
import { LineCell } from '../lines/LineCell';
import './Rows.css';

export const ROWS_ID = 'rows';

interface RowsProps {
  readonly state: ViewportState;
}

/** The rows that are on screen, and no others. */
export function Rows({ state }: RowsProps): VNode | null {
  const { page, drawnTop, height, cursor } = state;
  const selection = useStore(lineCommands.selection);
  const { match, spans } = useStore(finder);
  const hidesHeader = useStore(layout)?.hidesHeaders ?? false;
  const element = useRef<HTMLDivElement>(null);
  // The height of a row that wraps is known only once it is drawn.
  useLayoutEffect(() => {
    const firstRow = element.current?.firstElementChild;
    if (firstRow) element.current?.style.setProperty('top', `${-Math.round((drawnTop % 1) * firstRow.clientHeight)}px`);
  });
  if (!page) return null;

  const { inline } = page.presentation;
  const columns = inline ? 1 : SIDE_NAMES.length;
  const lastMoves: Partial<Record<SideName, number>> = {};

  function drawCell(row: Row, side: SideName): VNode {
    const cell = row[side];
    const move = cell?.move?.id;
    const leadsMove = move !== lastMoves[side];
    lastMoves[side] = move ?? lastMoves[side];
    return (
      <LineCell
        key={side}
        side={side}
        cell={cell}
        leadsMove={leadsMove}
        inlineRow={inline ? row : undefined}
        viewState={{
          selected: selectedIn(row, side, selection),
          found: cell && spans?.get(cell.text),
          isCurrentMatch: match?.side === side && match.line === cell?.line,
          hidesHeader,
        }}
      />
    );
  }

  const rows: VNode[] = [];
  for (let index = Math.floor(drawnTop); index < drawnTop + height; index++) {
    const row = rowAt(page, index);
    if (!row) continue;
    const sides = inline ? [inlineSide(row, selection, match)] : SIDE_NAMES;
    rows.push(
      <div
        key={index}
        class={index === page.divergence ? 'row divergence' : 'row'}
        role="row"
        aria-rowindex={index + 1}
        aria-current={row.change === undefined ? index === cursor?.row : row.change === cursor?.change}
      >
        {row.fold ? (
          <FoldRow fold={row.fold} row={index} rowCount={page.rowCount} columns={columns} />
        ) : (
          sides.map((side) => drawCell(row, side))
        )}
      </div>,
    );
  }

  return (
    <div
      id={ROWS_ID}
      class="rows"
      ref={element}
      role="table"
      aria-label={inline ? 'Aligned lines, inline' : 'Aligned lines, side by side'}
      aria-rowcount={page.rowCount}
      aria-colcount={columns}
      data-vscode-context={menuContextOf(state, selection)}
    >
      {rows}
    </div>
  );
}

/** The context keys that select the context menu's items. A right-click has already moved the caret when it opens. */
function menuContextOf(state: ViewportState, selection: Selection | undefined): string {
  const range = selection && rangeOf(selection);
  const cell = range && findLine(state, { side: range.side, line: range.end.line })?.cell;
  const { masked = [], column = 0, text = '' } = cell ?? {};
  const holdsRange = ([start, end]: Span): boolean =>
    range !== undefined &&
    text[start] !== '\x1b' &&
    column + start <= range.start.column &&
    range.end.column <= column + end;
  return JSON.stringify({ webviewSection: 'rows', approxDiffMasked: masked.some(holdsRange) });
}

function selectedIn(row: Row, side: SideName, selection: Selection | undefined): Span | undefined {
  const cell = row[side];
  return cell && selectedSpan(selection, { side, line: cell.line });
}

/** Matched lines may differ in masked text. B's is shown, unless it is A's that was found or would be copied. */
function inlineSide(row: Row, selection: Selection | undefined, match: LineRef | undefined): SideName {
  const isFound = match?.side === 'a' && match.line === row.a?.line;
  return !row.b || isFound || selectedIn(row, 'a', selection) ? 'a' : 'b';
}
