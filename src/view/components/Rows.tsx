import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SIDE_NAMES, type SideName } from '../../comparison/rows';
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
  const lastMoves: Partial<Record<SideName, number>> = {};
  const rows: VNode[] = [];
  for (let index = first; index < drawnTop + height; index++) {
    const row = rowAt(page, index);
    if (!row) continue;
    const changed = row.change !== undefined;
    const current = changed ? row.change === cursor?.change : index === cursor?.row;
    rows.push(
      <div
        key={index}
        class={index === page.divergence ? 'row divergence' : 'row'}
        role="row"
        aria-rowindex={index + 1}
        aria-current={current}
      >
        {SIDE_NAMES.map((side) => (
          <LineCell
            key={side}
            side={side}
            cell={row[side]}
            changed={changed}
            leadsMove={row[side]?.move?.id !== lastMoves[side]}
            onPress={setSelectingSide}
          />
        ))}
      </div>,
    );
    for (const side of SIDE_NAMES) lastMoves[side] = row[side]?.move?.id ?? lastMoves[side];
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
