import type { VNode } from 'preact';
import type { PanelState } from '../protocol';
import { commands, host, rowFilter } from '../services';
import { IconButton, ToolButton } from '../common/Button';
import { shortcut } from '../common/shortcut';
import { useStore } from '../common/store';
import { FOLLOW_HINT } from '../format';
import { Menu } from '../menu/Menu';
import { TabList } from '../shell/Tabs';
import type { TabName } from '../shell/tabState';
import { ChangeStepper } from './ChangeStepper';
import './Header.css';
import { Similarity } from './Similarity';
import { WorkControls } from './WorkControls';

interface HeaderProps {
  readonly state: PanelState;
  readonly tabs: readonly TabName[];
}

/** The top bar: the two names, the similarity, the tabs and the tools. */
export function Header({ state, tabs }: HeaderProps): VNode {
  const { sides, summary, input, follows } = state;
  const isFiltering = useStore(rowFilter).isOpen;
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
        <WorkControls status={state} />
        {follows && (
          <ToolButton
            icon="debug-continue"
            label="Following"
            title={FOLLOW_HINT}
            aria-pressed
            onClick={() => host.toggleFollow()}
          />
        )}
      </div>
      <TabList tabs={tabs} counts={{ values: summary?.headline?.values }} />
      <div class="header-tools">
        {summary && (
          <>
            <ChangeStepper summary={summary} isPartial={input?.isPartial} />
            <IconButton icon="search" label={`Find (${shortcut('Mod+F')})`} onClick={commands.find} />
            <IconButton
              icon="filter"
              label="Filter Lines"
              aria-pressed={isFiltering}
              onClick={() => (isFiltering ? rowFilter.close() : rowFilter.open())}
            />
          </>
        )}
        <Menu state={state} />
      </div>
    </header>
  );
}
