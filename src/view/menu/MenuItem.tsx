import type { ComponentChildren, VNode } from 'preact';
import { Icon } from '../common/Button';

export const MENU_ID = 'menu';

interface MenuItemProps {
  readonly label: string;
  /** Present for an item that toggles. */
  readonly checked?: boolean;
  /** Shown at the right, such as a keyboard shortcut. */
  readonly detail?: string;
  readonly title?: string;
  /** A disabled item can still take the focus and show its tooltip, which may say why. */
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
