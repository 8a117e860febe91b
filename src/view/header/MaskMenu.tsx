import type { TargetedKeyboardEvent, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { MaskChoice, MaskKind } from '../protocol';
import { host } from '../services';
import { Icon } from '../common/Button';
import './MaskMenu.css';

const MENU_ID = 'mask-menu';

const HEADINGS: Record<MaskKind, string> = {
  builtIn: 'Built in',
  learned: 'Learned from these files',
  pattern: 'Your patterns',
  shown: 'Shown in spite of masks',
  ignoreLines: 'Ignored lines',
};

const FOCUS_STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

/** Says how many masks apply, and opens a menu that switches each. It stays open while the comparison runs again. */
export function MaskMenu({ masks }: { readonly masks: readonly MaskChoice[] }): VNode {
  const [top, setTop] = useState(0);
  // A click in the workbench is outside this document, where a popover does not see it.
  useEffect(() => {
    const close = (): void => document.getElementById(MENU_ID)?.hidePopover();
    window.addEventListener('blur', close);
    return (): void => window.removeEventListener('blur', close);
  }, []);
  const active = masks
    .filter((mask) => mask.active && mask.kind !== 'shown')
    .map((mask) => mask.description ?? mask.name);
  return (
    <>
      <button
        class="tool-button"
        title={active.length > 0 ? ['Left out of the comparison:', ...active].join('\n') : 'No mask applies'}
        aria-haspopup="menu"
        popovertarget={MENU_ID}
        onClick={({ currentTarget }) => setTop(currentTarget.getBoundingClientRect().bottom)}
        onKeyDown={moveFocus}
      >
        <Icon name={active.length > 0 ? 'filter-filled' : 'filter'} />
        Masks: {active.length || 'none'}
        <Icon name="chevron-down" />
      </button>
      <div
        id={MENU_ID}
        popover="auto"
        role="menu"
        aria-label="Masks"
        style={{ '--top': `${top}px` }}
        onKeyDown={moveFocus}
      >
        {Object.entries(HEADINGS).map(([kind, heading]) => (
          <MaskGroup key={kind} heading={heading} masks={masks.filter((mask) => mask.kind === kind)} />
        ))}
        <button role="menuitem" onClick={() => void host.openMaskSettings()}>
          <Icon name="gear" />
          Add your own patterns…
        </button>
      </div>
    </>
  );
}

function MaskGroup({ heading, masks }: { readonly heading: string; readonly masks: MaskChoice[] }): VNode | null {
  if (masks.length === 0) return null;
  return (
    <div role="group" aria-label={heading}>
      <div class="mask-heading muted" aria-hidden="true">
        {heading}
      </div>
      {masks.map((mask) => (
        <button
          key={mask.name}
          role="menuitemcheckbox"
          aria-checked={mask.active}
          title={mask.description ?? mask.name}
          onClick={() => void host.switchMask({ ...mask, active: !mask.active })}
        >
          <Icon name="check" />
          {mask.description && <span class="mask-description truncated">{mask.description}</span>}
          <span class="mask-name truncated">{mask.name}</span>
        </button>
      ))}
    </div>
  );
}

/** While the menu is open, the arrow keys go round its items and leave the rows where they are. */
function moveFocus(event: TargetedKeyboardEvent<HTMLElement>): void {
  const step = FOCUS_STEPS[event.key];
  const items = [...document.querySelectorAll<HTMLElement>(`#${MENU_ID}:popover-open button`)];
  if (!step || items.length === 0) return;
  event.preventDefault();
  event.stopPropagation();
  const current = items.indexOf(event.target as HTMLElement);
  items.at(current < 0 ? Math.min(step, 0) : (current + step) % items.length)?.focus();
}
