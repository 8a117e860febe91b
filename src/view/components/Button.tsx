import type { VNode } from 'preact';
import './Button.css';

interface ButtonProps {
  readonly label: string;
  readonly title?: string;
  readonly disabled?: boolean;
  readonly onClick: () => unknown;
}

/** `name` is a codicon's. */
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

export function IconButton({ label, icon, ...props }: ButtonProps & { readonly icon: string }): VNode {
  return (
    <button class="icon-button" aria-label={label} title={label} {...props}>
      <Icon name={icon} />
    </button>
  );
}
