import type { TargetedKeyboardEvent, VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Icon } from '../common/Button';
import type { PanelState } from '../protocol';
import { MainItems } from './MainItems';
import { MaskItems } from './MaskItems';
import './Menu.css';
import { closeMenu, MENU_ID } from './MenuItem';

const LABEL = 'More Actions';

/** For each key, the index of the item to focus, given the current one. */
const FOCUS_MOVES: Partial<Record<string, (current: number) => number>> = {
  ArrowDown: (current) => current + 1,
  ArrowUp: (current) => Math.max(0, current) - 1,
  Home: () => 0,
  End: () => -1,
};

/** The More Actions menu. The list of masks is its second page. */
export function Menu({ state }: { readonly state: PanelState }): VNode {
  const [top, setTop] = useState(0);
  const [page, setPage] = useState<'closed' | 'main' | 'masks'>('closed');
  // Closes on blur, since a popover does not see a click in the workbench, outside this document.
  useEffect(() => {
    window.addEventListener('blur', closeMenu);
    return (): void => window.removeEventListener('blur', closeMenu);
  }, []);
  useLayoutEffect(() => openItems().at(0)?.focus(), [page]);
  return (
    <>
      <button
        class="icon-button"
        aria-label={LABEL}
        title={LABEL}
        aria-haspopup="menu"
        popovertarget={MENU_ID}
        onClick={({ currentTarget }) => setTop(currentTarget.getBoundingClientRect().bottom)}
      >
        <Icon name="ellipsis" />
      </button>
      <div
        id={MENU_ID}
        popover="auto"
        role="menu"
        aria-label={page === 'masks' ? 'Masks' : LABEL}
        style={{ '--top': `${top}px` }}
        onToggle={({ newState }) => setPage(newState === 'open' ? 'main' : 'closed')}
        onKeyDown={onKeyDown}
      >
        {page === 'masks' ? (
          <MaskItems masks={state.masks} />
        ) : (
          <MainItems state={state} onMasks={() => setPage('masks')} />
        )}
      </div>
    </>
  );

  /** Moves the focus among the items, and keeps the keys from scrolling the rows. */
  function onKeyDown(event: TargetedKeyboardEvent<HTMLElement>): void {
    const items = openItems();
    const next = FOCUS_MOVES[event.key]?.(items.indexOf(event.target as HTMLElement));
    if (event.key === 'ArrowLeft') setPage('main');
    else if (next === undefined) return;
    else items.at(next % items.length)?.focus();
    event.preventDefault();
    event.stopPropagation();
  }
}

function openItems(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(`#${MENU_ID}:popover-open button`)];
}
