import type { VNode } from 'preact';
import type { MoveLink } from '../../worker/comparison/rowProtocol';
import { pluralize, formatCount } from '../../support/counting';
import { viewport } from '../services';
import { Icon } from '../common/Button';
import './Move.css';

interface MoveProps {
  readonly move: MoveLink;
}

/** The icon in the gutter of every moved line. It takes no focus: keyboard users have `MoveLabel`. */
export function MoveMark({ move }: MoveProps): VNode {
  const label = describe(move);
  return (
    <span class="line-mark move-mark" role="img" aria-label={label} title={label} onClick={() => follow(move)}>
      <Icon name="arrow-swap" />
    </span>
  );
}

export function MoveLabel({ move }: MoveProps): VNode {
  const title = `A block of ${pluralize(move.length, 'line')}. Go to its other end`;
  return (
    <button class="move-label" title={title} onClick={() => follow(move)}>
      {describe(move)}
    </button>
  );
}

function describe({ otherEnd: { side, line } }: MoveLink): string {
  return `Moved ${side === 'b' ? 'to' : 'from'} line ${formatCount(line + 1)}`;
}

function follow({ otherEnd }: MoveLink): void {
  viewport.jumpTo(otherEnd);
}
