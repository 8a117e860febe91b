import type { VNode } from 'preact';
import { pluralize, formatCount } from '../../support/counting';
import type { PanelState } from '../protocol';
import { layout } from '../services';
import { useStore } from '../common/store';
import './SideTitles.css';

export function SideTitles({ state }: { readonly state: PanelState }): VNode {
  const inline = useStore(layout)?.inline;
  return (
    <div class={inline ? 'side-titles inline' : 'side-titles'}>
      <SideTitle state={state} side="a" />
      <SideTitle state={state} side="b" />
    </div>
  );
}

function SideTitle({
  state: { sides, summary, goodRuns },
  side,
}: {
  readonly state: PanelState;
  readonly side: 'a' | 'b';
}): VNode {
  const lines = (side === 'a' ? summary?.linesA : summary?.linesB) ?? 0;
  const unmatched = lines - (summary?.matched ?? 0);
  const unreached = side === 'a' ? (summary?.unreached ?? 0) : 0;
  const ignored = (summary?.ignoredLines[side] ?? 0) - unreached;
  return (
    <div class={`side-title side-${side}`}>
      <span class="side-letter muted">{side.toUpperCase()}</span>
      <span class="side-name truncated" title={sides[side].path}>
        {sides[side].name}
      </span>
      {summary && (
        <span class="muted truncated">
          {pluralize(lines + ignored + unreached, 'line')}
          {ignored > 0 && `, ${formatCount(ignored)} ignored`}
          {unreached > 0 && `, ${formatCount(unreached)} not reached yet`}
        </span>
      )}
      {side === 'a' && goodRuns.length > 0 && <span class="muted truncated">Also good: {goodRuns.join(', ')}</span>}
      {unmatched > 0 && (
        <span class="side-unmatched" title={`${pluralize(unmatched, 'line')} with no match on the other side`}>
          {side === 'a' ? '−' : '+'}
          {formatCount(unmatched)}
        </span>
      )}
    </div>
  );
}
