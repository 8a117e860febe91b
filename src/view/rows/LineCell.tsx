import type { VNode } from 'preact';
import type { SideName } from '../../text/sides';
import type { Span } from '../../text/patterns';
import type { Cell, Row } from '../../worker/comparison/protocol';
import { segmentsOf } from './segments';
import { Icon } from '../common/Button';
import { FindMarks } from '../find/FindMarks';
import './LineCell.css';
import { MoveLabel, MoveMark } from './Move';
import { SelectionMark } from '../selection/SelectionMark';

const MARK_ICONS = { removed: 'remove', added: 'add', ignored: 'eye-closed' };

const CLIPPED_HINT = 'The line goes on. Copy it, or open it in the editor, to see all of it.';

type LineKind = keyof typeof MARK_ICONS | 'moved';

interface LineCellProps {
  readonly side: SideName;
  /** Missing opposite a line that only the other side has. */
  readonly cell?: Cell;
  readonly changed: boolean;
  /** The first line on screen of a moved block. */
  readonly leadsMove: boolean;
  /** Given in the inline layout, where one cell has the numbers of both sides. */
  readonly inlineRow?: Row;
  readonly selected?: Span;
}

export function LineCell({ side, cell, changed, leadsMove, inlineRow, selected }: LineCellProps): VNode {
  if (!cell) return <div class={`cell side-${side} filler`} role="cell" />;
  const kind = kindOf(cell, side, changed);
  const numbered: Row = inlineRow ?? { [side]: cell };
  return (
    <div
      class={`cell side-${side} ${kind ?? ''}`}
      role="cell"
      data-side={side}
      data-line-a={numbered.a?.line}
      data-line-b={numbered.b?.line}
    >
      {(inlineRow ? [inlineRow.a, inlineRow.b] : [cell]).map((shown) => (
        <span class="line-number">{shown && shown.line + 1}</span>
      ))}
      {cell.move ? <MoveMark move={cell.move} /> : <Mark kind={kind} />}
      <span class="line">
        {selected && <SelectionMark text={cell.text} span={selected} />}
        <FindMarks side={side} cell={cell} />
        <span class="line-text">
          {segmentsOf(cell).map(({ text, kind }) => (kind ? <span class={kind}>{text}</span> : text))}
          {cell.clipped && <span class="line-clipped" role="img" aria-label="line clipped" title={CLIPPED_HINT} />}
        </span>
      </span>
      {cell.move && leadsMove && <MoveLabel move={cell.move} />}
    </div>
  );
}

function Mark({ kind }: { readonly kind?: LineKind }): VNode {
  if (!kind || kind === 'moved') return <span class="line-mark" />;
  return (
    <span class="line-mark" role="img" aria-label={kind} title={kind === 'ignored' ? 'Ignored line' : undefined}>
      <Icon name={MARK_ICONS[kind]} />
    </span>
  );
}

function kindOf(cell: Cell, side: SideName, changed: boolean): LineKind | undefined {
  if (cell.ignored) return 'ignored';
  if (cell.move) return 'moved';
  if (!changed) return undefined;
  return side === 'a' ? 'removed' : 'added';
}
