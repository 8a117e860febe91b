import type { VNode } from 'preact';
import { SIDE_NAMES, type LineRef, type SideName } from '../../text/sides';
import type { Span } from '../../text/patterns';
import type { Row } from '../../worker/comparison/protocol';
import { selectedSpan, type Selection } from '../selection/selection';
import { finder, lineCommands } from '../services';
import { useStore } from '../common/store';
import { rowAt, type ViewportState } from '../scrolling/viewport';
import { FoldRow } from './FoldRow';
import { LineCell } from './LineCell';
import './Rows.css';

export const ROWS_ID = 'rows';

/** Tells VS Code which items the context menu has. */
const MENU_CONTEXT = JSON.stringify({ webviewSection: 'rows' });

interface RowsProps {
  readonly state: ViewportState;
  readonly rowHeight: number;
}

/** The rows that are on screen, and no others. */
export function Rows({ state: { page, drawnTop, height, cursor }, rowHeight }: RowsProps): VNode | null {
  const selection = useStore(lineCommands.selection);
  const { match } = useStore(finder);
  if (!page) return null;

  const { inline } = page.presentation;
  const columns = inline ? 1 : SIDE_NAMES.length;
  const lastMoves: Partial<Record<SideName, number>> = {};

  function drawCell(row: Row, side: SideName): VNode {
    const move = row[side]?.move?.id;
    const leadsMove = move !== lastMoves[side];
    lastMoves[side] = move ?? lastMoves[side];
    return (
      <LineCell
        key={side}
        side={side}
        cell={row[side]}
        changed={row.change !== undefined}
        leadsMove={leadsMove}
        inlineRow={inline ? row : undefined}
        selected={selectedIn(row, side, selection)}
      />
    );
  }

  const first = Math.floor(drawnTop);
  const rows: VNode[] = [];
  for (let index = first; index < drawnTop + height; index++) {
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

  const style = { top: `${Math.round((first - drawnTop) * rowHeight)}px` };
  return (
    <div
      id={ROWS_ID}
      class="rows"
      style={style}
      role="table"
      aria-label={inline ? 'Aligned lines, inline' : 'Aligned lines, side by side'}
      aria-rowcount={page.rowCount}
      aria-colcount={columns}
      data-vscode-context={MENU_CONTEXT}
    >
      {rows}
    </div>
  );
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
