import type { VNode } from 'preact';
import { NO_GUARANTEE } from '../../comparison/similarity';
import type { PanelState, SideLabel } from '../protocol';
import { host, viewport } from '../services';
import { useStore } from '../common/store';
import { Button, Icon } from '../common/Button';
import './Notices.css';
import { FOLLOW_HINT } from '../header/Header';

/** The bars above the rows. */
export function Notices({ state }: { readonly state: PanelState }): VNode {
  // Work that is still in hand may yet secure it.
  const lacksGuarantee = state.activity.kind === 'idle' && state.summary?.lacksGuarantee;
  const notes = [
    ...(state.input?.notes ?? []),
    ...(state.summary?.remarks ?? []),
    ...(lacksGuarantee ? [NO_GUARANTEE] : []),
  ];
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
  const trouble = state.summary && troubleOf(state, error);
  if (!trouble) return null;
  return (
    <div class="notice" role="alert">
      <Icon name="warning" />
      <span>{trouble.message}</span>
      <Button label={trouble.remedy} onClick={() => host.restart()} />
      {!state.follows && (state.sides.a.outdated || state.sides.b.outdated) && (
        <Button label="Follow" title={FOLLOW_HINT} onClick={() => host.toggleFollow()} />
      )}
    </div>
  );
}

function troubleOf(
  { activity, sides }: PanelState,
  readError?: string,
): { message: string; remedy: string } | undefined {
  if (activity.kind === 'failed') return { message: activity.message, remedy: 'Try Again' };
  const onDisk = [sides.a, sides.b].filter((side) => side.onDisk).map(describeDiskChange);
  const consequence = readError ? 'Some lines can no longer be shown.' : 'The rows show the text that was compared.';
  if (onDisk.length > 0) return { message: [...new Set(onDisk), consequence].join(' '), remedy: 'Reload' };
  if (readError) return { message: readError, remedy: 'Reload' };
  const edited = [sides.a, sides.b].find((side) => side.outdated);
  return edited && { message: `${edited.name} has changed since it was compared.`, remedy: 'Compare Again' };
}

function describeDiskChange({ name, onDisk }: SideLabel): string {
  return `${name} ${onDisk === 'deleted' ? 'has been deleted or moved' : 'has changed on disk'}.`;
}
