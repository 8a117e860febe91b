import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SideName } from '../../comparison/rows';
import { rowAt, type ViewportState } from '../viewport';
import { LineCell } from './LineCell';
import './Rows.css';

export const ROWS_ID = 'rows';

interface RowsProps {
  readonly state: ViewportState;
  readonly rowHeight: number;
}

/** The rows that are on screen, and no others. */
export function Rows({ state: { page, drawnTop, height, cursor }, rowHeight }: RowsProps): VNode | null {
  const [selectingSide, setSelectingSide] = useState<SideName>();
  if (!page) return null;

  const first = Math.floor(drawnTop);
  const rows: VNode[] = [];
  for (let index = first; index < drawnTop + height; index++) {
    const row = rowAt(page, index);
    if (!row) continue;
    const changed = row.change !== undefined;
    const current = changed && row.change === cursor?.change;
    rows.push(
      <div key={index} class="row" role="row" aria-rowindex={index + 1} aria-current={current}>
        <LineCell side="a" cell={row.a} changed={changed} onPress={setSelectingSide} />
        <LineCell side="b" cell={row.b} changed={changed} onPress={setSelectingSide} />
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
      aria-label="Aligned lines"
      aria-rowcount={page.rowCount}
      data-selecting={selectingSide}
    >
      {rows}
    </div>
  );
}
