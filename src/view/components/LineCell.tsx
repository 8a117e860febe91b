import type { VNode } from 'preact';
import type { SideName } from '../../comparison/rows';
import type { Cell } from '../../worker/protocol';
import { Icon } from './Button';
import './LineCell.css';

const CHANGE_MARKS = {
  a: { kind: 'removed', icon: 'remove' },
  b: { kind: 'added', icon: 'add' },
};

interface LineCellProps {
  readonly side: SideName;
  /** Missing opposite a line that only the other side has. */
  readonly cell?: Cell;
  readonly changed: boolean;
  readonly onPress: (side: SideName) => void;
}

export function LineCell({ side, cell, changed, onPress }: LineCellProps): VNode {
  if (!cell) return <div class={`cell side-${side} filler`} role="cell" />;
  const mark = changed ? CHANGE_MARKS[side] : undefined;
  return (
    <div class={`cell side-${side} ${mark?.kind ?? ''}`} role="cell" onPointerDown={() => onPress(side)}>
      <span class="line-number">{cell.line + 1}</span>
      <span class="line-mark" role={mark && 'img'} aria-label={mark?.kind}>
        {mark && <Icon name={mark.icon} />}
      </span>
      <span class="line">
        <span class="line-text">
          {cell.text}
          {cell.clipped && <span class="line-clipped">… line clipped</span>}
        </span>
      </span>
    </div>
  );
}
