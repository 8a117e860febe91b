import type { VNode } from 'preact';
import './Button.css';

interface ButtonProps {
  readonly label: string;
  readonly title?: string;
  readonly disabled?: boolean;
  readonly onClick: () => unknown;
}

interface IconButtonProps extends ButtonProps {
  readonly icon: string;
  readonly 'aria-pressed'?: boolean;
  readonly 'aria-disabled'?: boolean;
}

/** `name` is the name of a codicon, VS Code's icon font. */
export function Icon({ name }: { readonly name: string }): VNode {
  return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
}

export function Button({ label, ...props }: ButtonProps): VNode {
  return (
    <button class="button" {...props}>
      {label}
    </button>
  );
}

/** An icon and a label. Where room is short the icon stands alone. */
export function ToolButton({ label, icon, ...props }: IconButtonProps): VNode {
  return (
    <button class="tool-button" aria-label={label} {...props}>
      <Icon name={icon} />
      <span class="tool-label">{label}</span>
    </button>
  );
}

export function IconButton({ label, icon, ...props }: IconButtonProps): VNode {
  return (
    <button class="icon-button" aria-label={label} title={label} {...props}>
      <Icon name={icon} />
    </button>
  );
}
