import type { ComponentChildren, VNode } from 'preact';
import { Icon } from '../common/Button';

export const MENU_ID = 'menu';

interface MenuItemProps {
  readonly label: string;
  /** Given for a switch. */
  readonly checked?: boolean;
  /** At the item's far end, such as its keys. */
  readonly detail?: string;
  readonly title?: string;
  /** It can still be reached, so that its tooltip can say why. */
  readonly isDisabled?: boolean;
  readonly keepsOpen?: boolean;
  readonly onClick: () => unknown;
}

export function MenuItem({ label, checked, detail, title, isDisabled, keepsOpen, onClick }: MenuItemProps): VNode {
  function choose(): void {
    if (isDisabled) return;
    if (!keepsOpen) closeMenu();
    onClick();
  }
  return (
    <button
      role={checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked={checked}
      aria-disabled={isDisabled}
      title={title}
      onClick={choose}
    >
      <Icon name="check" />
      <span class="truncated">{label}</span>
      {detail && <span class="menu-detail truncated">{detail}</span>}
    </button>
  );
}

interface MenuGroupProps {
  readonly label: string;
  readonly showsLabel?: boolean;
  readonly children: ComponentChildren;
}

export function MenuGroup({ label, showsLabel, children }: MenuGroupProps): VNode {
  return (
    <div role="group" aria-label={label}>
      {showsLabel && (
        <div class="menu-heading muted" aria-hidden="true">
          {label}
        </div>
      )}
      {children}
    </div>
  );
}

export function closeMenu(): void {
  document.getElementById(MENU_ID)?.hidePopover();
}
