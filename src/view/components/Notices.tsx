import type { VNode } from 'preact';
import type { PanelState } from '../protocol';
import { host, viewport } from '../services';
import { useStore } from '../store';
import { Button, Icon } from './Button';
import './Notices.css';

/** The bars above the rows. */
export function Notices({ state }: { readonly state: PanelState }): VNode {
  const notes = state.input?.notes ?? [];
  return (
    <>
      <Trouble state={state} />
      {notes.length > 0 && (
        <div class="notes muted" role="note">
          <Icon name="info" />
          {notes.join(' ')}
        </div>
      )}
    </>
  );
}

/** Says why the rows can no longer be relied on. */
function Trouble({ state }: { readonly state: PanelState }): VNode | null {
  const { error } = useStore(viewport);
  const message = state.summary && (error ?? troubleOf(state));
  if (!message) return null;
  return (
    <div class="notice" role="alert">
      <Icon name="warning" />
      <span>{message}</span>
      <Button label="Compare Again" onClick={() => host.restart()} />
    </div>
  );
}

function troubleOf({ activity, sides }: PanelState): string | undefined {
  if (activity.kind === 'failed') return activity.message;
  const edited = [sides.a, sides.b].find((side) => side.outdated);
  return edited && `${edited.name} has changed since it was compared.`;
}
