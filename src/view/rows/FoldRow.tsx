import type { VNode } from 'preact';
import { pluralize } from '../../support/counting';
import type { Opening } from '../../comparison/rows/folds';
import type { Fold } from '../../comparison/rows/rows';
import { layout, viewport } from '../services';
import { Icon, IconButton } from '../common/Button';
import './FoldRow.css';

interface FoldRowProps {
  readonly fold: Fold;
  readonly row: number;
  readonly rowCount: number;
  readonly columns: number;
}

/** A fold opens whole, or a step at a time from the edges that border on shown lines. */
export function FoldRow({ fold, row, rowCount, columns }: FoldRowProps): VNode {
  const step = layout.value?.revealLines ?? fold.length;
  const fromTop = (rows: number): Opening => ({ line: fold.first, above: 0, below: rows - 1 });
  const fromBottom: Opening = { line: fold.last, above: step - 1, below: 0 };
  const opens = (opening: Opening) => (): void => viewport.unfold(row, fold, opening);
  const more = `Show ${pluralize(step, 'more line')}`;
  const label = pluralize(fold.length, 'hidden line');
  return (
    <div class="fold" role="cell" aria-colspan={columns}>
      <span class="fold-steps">
        {fold.length > step && row > 0 && (
          <IconButton icon="fold-down" label={`${more} from the top`} onClick={opens(fromTop(step))} />
        )}
        {fold.length > step && row < rowCount - 1 && (
          <IconButton icon="fold-up" label={`${more} from the bottom`} onClick={opens(fromBottom)} />
        )}
      </span>
      <button class="tool-button" title="Show Unchanged Region" onClick={opens(fromTop(fold.length))}>
        <Icon name="unfold" />
        {label}
      </button>
      {columns > 1 && <span class="fold-echo" aria-hidden="true" data-label={label} />}
    </div>
  );
}
