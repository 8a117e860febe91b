import type { ComponentChildren, VNode } from 'preact';
import { useStore } from '../common/store';
import { activeTab, TAB_LABELS, TAB_NAMES, type TabName } from './tabState';
import './Tabs.css';

/** Every panel stays laid out while it is hidden, and so keeps the reader's place. */
export function Tabs({ tools, ...panels }: Record<TabName | 'tools', ComponentChildren>): VNode {
  const active = useStore(activeTab);
  return (
    <>
      <div class="tab-bar">
        <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
          {TAB_NAMES.map((name) => (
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
            </button>
          ))}
        </div>
        {tools}
      </div>
      <div class="tab-panels">
        {TAB_NAMES.map((name) => (
          <div key={name} id={`${name}-panel`} role="tabpanel" aria-labelledby={`${name}-tab`} inert={name !== active}>
            {panels[name]}
          </div>
        ))}
      </div>
    </>
  );
}

export function focusTab(name: TabName): void {
  activeTab.set(name);
  document.getElementById(`${name}-tab`)?.focus();
}

function onKeyDown(event: KeyboardEvent): void {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  event.stopPropagation();
  focusTab(TAB_NAMES[(TAB_NAMES.indexOf(activeTab.value) + step + TAB_NAMES.length) % TAB_NAMES.length]);
}
