import type { VNode } from 'preact';
import type { SideName } from '../../text/sides';
import type { Cell } from '../../worker/comparison/protocol';
import { finder } from '../services';
import { useStore } from '../common/store';
import './FindMarks.css';

/** The matches in a line. They lie on an invisible copy of its text, so that they can overlap its other marks. */
export function FindMarks({ side, cell }: { readonly side: SideName; readonly cell: Cell }): VNode | null {
  const { spans, match } = useStore(finder);
  const found = spans?.get(cell.text) ?? [];
  if (found.length === 0) return null;
  const isCurrent = match?.side === side && match.line === cell.line;
  return (
    <span class={isCurrent ? 'find-marks current' : 'find-marks'} aria-hidden="true">
      {found.flatMap(([start, end], index) => [
        <span data-text={cell.text.slice(found[index - 1]?.[1] ?? 0, start)} />,
        <mark data-text={cell.text.slice(start, end)} />,
      ])}
    </span>
  );
}
