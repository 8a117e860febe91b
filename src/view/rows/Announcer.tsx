import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatCount } from '../../support/counting';
import { SIDE_NAMES } from '../../text/sides';
import { withoutControlCodes } from '../lines/ansi';
import { roleOf } from '../lines/roles';
import type { ViewportState } from '../scrolling/screen';

const MAX_SPOKEN_ROWS = 5;
const MAX_SPOKEN_LENGTH = 300;

/** Has a screen reader say the lines that a jump has led to. */
export function Announcer({ state }: { readonly state: ViewportState }): VNode {
  const speech = useMemo(() => (state.jumps > 0 ? speechOf(state) : ''), [state.jumps]);
  return (
    <div class="spoken" aria-live="polite" aria-atomic="true">
      {speech}
    </div>
  );
}

function speechOf({ page, cursor }: ViewportState): string {
  if (!page || !cursor) return '';
  const { row, change } = cursor;
  const below = page.rows.slice(row - page.firstRow);
  const rows = change === undefined ? below.slice(0, 1) : below.filter((each) => each.change === change);
  const sentences = rows.slice(0, MAX_SPOKEN_ROWS).flatMap((each) =>
    SIDE_NAMES.flatMap((side) => {
      const cell = each[side];
      const role = cell && roleOf(cell, side);
      if (!cell || (!role && side === 'a')) return [];
      const text = withoutControlCodes(cell.text.slice(cell.header)).slice(0, MAX_SPOKEN_LENGTH);
      return `${cell.isCause ? 'new error' : (role ?? 'unchanged')}, ${side.toUpperCase()} ${formatCount(cell.line + 1)}: ${text.trim() || 'blank'}.`;
    }),
  );
  return [...sentences, ...(rows.length > MAX_SPOKEN_ROWS ? ['More lines follow.'] : [])].join(' ');
}
