import type { VNode } from 'preact';
import type { SideName } from '../../comparison/rows';
import type { Cell } from '../../worker/protocol';
import { segmentsOf } from '../segments';
import { Icon } from './Button';
import './LineCell.css';
import { MoveLabel, MoveMark } from './Move';

const MARK_ICONS = { removed: 'remove', added: 'add', ignored: 'eye-closed' };

type LineKind = keyof typeof MARK_ICONS | 'moved';

interface LineCellProps {
  readonly side: SideName;
  /** Missing opposite a line that only the other side has. */
  readonly cell?: Cell;
  readonly changed: boolean;
  /** The first line on screen of a moved block. */
  readonly leadsMove: boolean;
  readonly onPress: (side: SideName) => void;
}

export function LineCell({ side, cell, changed, leadsMove, onPress }: LineCellProps): VNode {
  if (!cell) return <div class={`cell side-${side} filler`} role="cell" />;
  const kind = kindOf(cell, side, changed);
  return (
    <div class={`cell side-${side} ${kind ?? ''}`} role="cell" onPointerDown={() => onPress(side)}>
      <span class="line-number">{cell.line + 1}</span>
      {cell.move ? <MoveMark move={cell.move} /> : <Mark kind={kind} />}
      <span class="line">
        <span class="line-text">
          {segmentsOf(cell).map(({ text, kind }) => (kind ? <span class={kind}>{text}</span> : text))}
          {cell.clipped && <span class="line-clipped">… line clipped</span>}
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
