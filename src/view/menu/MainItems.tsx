import type { VNode } from 'preact';
import { shortcut } from '../common/shortcut';
import { useStore } from '../common/store';
import { explainNoDivergence, FOLLOW_HINT } from '../format';
import type { PanelState } from '../protocol';
import { commands, host, layout } from '../services';
import { MenuGroup, MenuItem } from './MenuItem';

interface MainItemsProps {
  readonly state: PanelState;
  readonly onMasks: () => void;
}

export function MainItems({ state, onMasks }: MainItemsProps): VNode {
  const { summary, input, masks, follows, goodRuns } = state;
  const { inline, wrapped, folded, hidesHeaders, onlyNew } = useStore(layout) ?? {};
  const isLog = input?.isLog;
  const activeMasks = masks.filter(({ active, kind }) => active && kind !== 'shown').length;
  const lacksDivergence = summary?.divergence === undefined;
  return (
    <>
      <MenuGroup label="Layout">
        <MenuItem label="Inline View" checked={inline} onClick={commands.toggleInline} />
        <MenuItem label="Word Wrap" detail={shortcut('Alt+Z')} checked={wrapped} onClick={commands.toggleWordWrap} />
        <MenuItem label="Collapse Unchanged Regions" checked={folded} onClick={commands.toggleFolding} />
        {isLog && <MenuItem label="Collapse Masked Headers" checked={hidesHeaders} onClick={commands.toggleHeaders} />}
        {isLog && (
          <MenuItem label="Step and Fold by New Lines Only" checked={onlyNew} onClick={commands.toggleOnlyNew} />
        )}
      </MenuGroup>
      <MenuGroup label="Go to">
        <MenuItem label="Go to Line…" detail={shortcut('Mod+G')} isDisabled={!summary} onClick={commands.goToLine} />
        {isLog && (
          <MenuItem
            label="Go to First Divergence"
            title={summary && lacksDivergence ? explainNoDivergence(summary) : undefined}
            isDisabled={lacksDivergence}
            onClick={commands.firstDivergence}
          />
        )}
      </MenuGroup>
      <MenuGroup label="What is compared">
        <MenuItem label="Follow" title={FOLLOW_HINT} checked={follows} onClick={() => host.toggleFollow()} />
        {masks.length > 0 && (
          <MenuItem label="Masks…" detail={`${activeMasks || 'none'} on`} keepsOpen onClick={onMasks} />
        )}
        {isLog && (
          <MenuItem
            label="Add a good run…"
            title="What any good run says is not new"
            onClick={() => host.addGoodRun()}
          />
        )}
        {goodRuns.map((name, index) => (
          <MenuItem
            key={index}
            label={`Remove ${name}`}
            detail="a good run"
            onClick={() => host.removeGoodRun(index)}
          />
        ))}
      </MenuGroup>
      <MenuItem label="Copy New Lines" isDisabled={!summary} onClick={commands.copyNewLines} />
      <MenuItem label="Export…" isDisabled={!summary} onClick={() => host.exportComparison()} />
      <MenuItem label="Open in VS Code's Diff" isDisabled={!summary} onClick={commands.openInDiff} />
    </>
  );
}
