import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { pluralize } from '../../support/counting';
import { NO_GUARANTEE } from '../../comparison/similarity';
import type { PanelState, SideLabel } from '../protocol';
import { host, viewport } from '../services';
import { useStore } from '../common/store';
import { Button, Icon, IconButton } from '../common/Button';
import './Notices.css';
import { FOLLOW_HINT } from '../format';
import { Headline } from '../header/Headline';

interface NoticesProps {
  readonly state: PanelState;
  readonly hasHeadline: boolean;
}

/** The bars below the header. Beside a headline, the notes are a click away, unless a file was not read in full. */
export function Notices({ state, hasHeadline }: NoticesProps): VNode {
  const [wantsNotes, setWantsNotes] = useState(false);
  const notes = notesOf(state);
  const isOptional = hasHeadline && !state.input?.isPartial && state.summary?.changeCount !== 0;
  return (
    <>
      {hasHeadline && (
        <div class="headline-bar">
          <Headline state={state} />
          {isOptional && notes.length > 0 && (
            <IconButton
              icon="info"
              label={pluralize(notes.length, 'note')}
              title={notes.join('\n')}
              aria-pressed={wantsNotes}
              onClick={() => setWantsNotes(!wantsNotes)}
            />
          )}
        </div>
      )}
      <WarningBar state={state} />
      {notes.length > 0 && (wantsNotes || !isOptional) && (
        <div class="notes muted" role="note">
          <Icon name="info" />
          {notes.join(' ')}
        </div>
      )}
    </>
  );
}

function notesOf({ activity, input, summary }: PanelState): string[] {
  // Shown only when idle, as further aligning may still secure the worst-case guarantee.
  const lacksGuarantee = activity.kind === 'idle' && summary?.lacksGuarantee;
  return [...(input?.notes ?? []), ...(summary?.notes ?? []), ...(lacksGuarantee ? [NO_GUARANTEE] : [])];
}

/** Says why the rows can no longer be relied on. */
function WarningBar({ state }: { readonly state: PanelState }): VNode | null {
  const { error } = useStore(viewport);
  const warning = state.summary && warningOf(state, error);
  if (!warning) return null;
  return (
    <div class="notice" role="alert">
      <Icon name="warning" />
      <span>{warning.message}</span>
      <Button label={warning.remedy} onClick={() => host.restart()} />
      {!state.follows && (state.sides.a.outdated || state.sides.b.outdated) && (
        <Button label="Follow" title={FOLLOW_HINT} onClick={() => host.toggleFollow()} />
      )}
    </div>
  );
}

function warningOf(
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
