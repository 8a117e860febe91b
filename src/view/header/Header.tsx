import type { VNode } from 'preact';
import type { PanelState } from '../protocol';
import { commands, host } from '../services';
import { IconButton, ToolButton } from '../common/Button';
import { ChangeStepper } from './ChangeStepper';
import { DivergenceButton } from './DivergenceButton';
import './Header.css';
import { MaskMenu } from './MaskMenu';
import { Similarity } from './Similarity';
import { WorkControls } from './WorkControls';
import { shortcut } from '../common/shortcut';

export const FOLLOW_HINT = 'Keep the comparison up to date as the files change';

/** What is compared, how it came out, and what can be done with it as a whole. */
export function Header({ status }: { readonly status: PanelState }): VNode {
  const { sides, summary, masks, follows } = status;
  return (
    <header class="header">
      <div class="header-names">
        <span class="truncated" title={sides.a.path}>
          {sides.a.name}
        </span>
        <IconButton icon="arrow-swap" label="Swap Sides" onClick={() => host.swap()} />
        <span class="truncated" title={sides.b.path}>
          {sides.b.name}
        </span>
      </div>
      <div class="header-result">
        {summary && <Similarity score={summary} />}
        <WorkControls status={status} />
      </div>
      <div class="header-tools">
        {masks.length > 0 && <MaskMenu masks={masks} />}
        <ToolButton
          icon="debug-continue"
          label="Follow"
          title={FOLLOW_HINT}
          aria-pressed={follows}
          onClick={() => host.toggleFollow()}
        />
        <ToolButton
          icon="export"
          label="Export…"
          title="Export a report in Markdown, a patch, the masked diff or JSON"
          disabled={!summary}
          onClick={() => host.exportComparison()}
        />
      </div>
    </header>
  );
}

/** The ways to get about in the lines. */
export function Navigation({ status: { summary, input } }: { readonly status: PanelState }): VNode | null {
  if (!summary) return null;
  return (
    <div class="header-tools">
      <ChangeStepper summary={summary} isPartial={input?.isPartial} />
      <DivergenceButton summary={summary} />
      <IconButton icon="diff" label="Open in VS Code's Diff" onClick={commands.openInDiff} />
      <IconButton icon="search" label={`Find (${shortcut('Mod+F')})`} onClick={commands.find} />
    </div>
  );
}
