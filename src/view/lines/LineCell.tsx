import type { VNode } from 'preact';
import { pluralize } from '../../support/counting';
import type { SideName } from '../../text/sides';
import type { Cell, Row } from '../../worker/comparison/rowProtocol';
import { Icon } from '../common/Button';
import { withoutControlCodes } from './ansi';
import { marksOf, type CellViewState } from './cellMarks';
import './LineCell.css';
import { MarkedText } from './MarkedText';
import { MoveLabel, MoveMark } from './Move';
import { roleOf, type LineRole } from './roles';

const ICONS: Record<LineRole, string> = {
  new: 'add',
  gone: 'remove',
  added: 'add',
  removed: 'remove',
  updated: 'edit',
  moved: 'arrow-swap',
  repeated: 'copy',
  ignored: 'eye-closed',
  unreached: 'history',
};

const CLIPPED_HINT = 'The line goes on. Copy it, or open it in the editor, to see all of it.';

interface LineCellProps {
  readonly side: SideName;
  /** Missing opposite a line that only the other side has. */
  readonly cell?: Cell;
  /** Whether this is a moved block's first line on screen, which carries the label. */
  readonly leadsMove: boolean;
  /** Given in the inline layout, where one cell has the numbers of both sides. */
  readonly inlineRow?: Row;
  readonly viewState: CellViewState;
}

export function LineCell({ side, cell, leadsMove, inlineRow, viewState }: LineCellProps): VNode {
  if (!cell) return <div class={`cell side-${side} filler`} role="cell" />;
  const role = roleOf(cell, side);
  const numbered: Row = inlineRow ?? { [side]: cell };
  const skipped = cell.column && `${pluralize(cell.column, 'character')} …`;
  return (
    <div
      class={`cell side-${side} ${role ?? ''} ${cell.isInError ? 'in-error' : ''} ${cell.isCause ? 'cause' : ''}`}
      role="cell"
      data-side={side}
      data-line-a={numbered.a?.line}
      data-line-b={numbered.b?.line}
    >
      {(inlineRow ? [inlineRow.a, inlineRow.b] : [cell]).map((shown) => (
        <span class="line-number" title={shown && headerOf(shown)}>
          {shown && shown.line + 1}
        </span>
      ))}
      {cell.move ? <MoveMark move={cell.move} /> : <Mark role={role} isCause={cell.isCause} />}
      <span class="line">
        <span class="line-text">
          {skipped && <span class="line-clipped" role="img" aria-label={skipped} title={CLIPPED_HINT} />}
          <MarkedText text={cell.text} marks={marksOf(cell, viewState)} column={cell.column} />
          {cell.clipped && <span class="line-clipped" role="img" aria-label="… line clipped" title={CLIPPED_HINT} />}
        </span>
      </span>
      {cell.move && leadsMove && <MoveLabel move={cell.move} />}
    </div>
  );
}

/** The tooltip of a line's number, so that its time can be seen while headers are collapsed. */
function headerOf({ text, header }: Cell): string | undefined {
  return header ? withoutControlCodes(text.slice(0, header)).trim() : undefined;
}

function Mark({ role, isCause }: { readonly role?: LineRole; readonly isCause?: boolean }): VNode {
  if (!role) return <span class="line-mark" />;
  const label = isCause ? 'new error' : `${role} line`;
  return (
    <span class="line-mark" role="img" aria-label={label} title={label}>
      <Icon name={isCause ? 'error' : ICONS[role]} />
    </span>
  );
}
