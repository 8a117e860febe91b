import type { ComponentChildren, VNode } from 'preact';
import { formatCount } from '../../support/counting';
import { useStore } from '../common/store';
import { activeTab, TAB_LABELS, type TabName } from './tabState';
import './Tabs.css';

interface TabsProps {
  /** The tabs that apply to this pair of files. */
  readonly tabs: readonly TabName[];
}

export function TabList({ tabs, counts }: TabsProps & { readonly counts: Partial<Record<TabName, number>> }): VNode {
  const active = useActiveTab(tabs);
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    focusTab(tabs[(tabs.indexOf(active) + step + tabs.length) % tabs.length]);
  }
  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {tabs.map((name) => (
        <button
          key={name}
          id={`${name}-tab`}
          role="tab"
          aria-selected={name === active}
          aria-controls={`${name}-panel`}
          tabIndex={name === active ? 0 : -1}
          onClick={() => activeTab.set(name)}
        >
          {TAB_LABELS[name]}
          {counts[name] ? <span class="tab-count"> {formatCount(counts[name])}</span> : null}
        </button>
      ))}
    </div>
  );
}

/** Every panel stays laid out while it is hidden, and so keeps the reader's place. */
export function TabPanels({ tabs, ...panels }: TabsProps & Record<TabName, ComponentChildren>): VNode {
  const active = useActiveTab(tabs);
  return (
    <div class="tab-panels">
      {tabs.map((name) => (
        <div key={name} id={`${name}-panel`} role="tabpanel" aria-labelledby={`${name}-tab`} inert={name !== active}>
          {panels[name]}
        </div>
      ))}
    </div>
  );
}

export function focusTab(name: TabName): void {
  activeTab.set(name);
  document.getElementById(`${name}-tab`)?.focus();
}

function useActiveTab(tabs: readonly TabName[]): TabName {
  const active = useStore(activeTab);
  return tabs.includes(active) ? active : 'lines';
}
