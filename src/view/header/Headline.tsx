import type { VNode } from 'preact';
import {
  FINDING_LABELS,
  MINOR_KINDS,
  NOTHING_STANDS_OUT,
  type Finding,
  type FindingKind,
} from '../../comparison/findings/finding';
import { pluralize, formatCount } from '../../support/counting';
import type { Headline as HeadlineData } from '../../worker/aligner/headline';
import { isWorking } from '../../worker/comparison/status';
import { Button, Icon } from '../common/Button';
import type { PanelState } from '../protocol';
import { rowAt } from '../scrolling/screen';
import { host, viewport } from '../services';
import { focusTab } from '../shell/Tabs';
import './Headline.css';

/** The second bar, for logs: the first finding, and how many messages differ. */
export function Headline({ state }: { readonly state: PanelState }): VNode {
  const headline = state.summary?.headline;
  if (!headline) return <span class="headline muted truncated">{explainAbsence(state)}</span>;
  const counts = describeCounts(headline);
  return (
    <>
      <div class="headline" role="status">
        {headline.isReversed ? <Reversal name={state.sides.a.name} /> : <FirstFinding {...headline} />}
      </div>
      {counts && (
        <button class="link-button" title="List the messages that differ" onClick={() => focusTab('messages')}>
          {counts}
        </button>
      )}
    </>
  );
}

function FirstFinding({ first, errors }: HeadlineData): VNode {
  if (!first) return <span class="muted">{NOTHING_STANDS_OUT}</span>;
  const { kind, text, rootCause } = first;
  const icon = kind === 'error' ? 'error' : MINOR_KINDS.includes(kind) ? 'info' : 'warning';
  const parts = rootCause ? [labelOf(kind, text), `← ${rootCause}`] : [labelOf(kind, text)];
  const hint = kind === 'error' && errors > 1 ? 'Go there, and then to each further error' : 'Go there';
  return (
    <button class={`finding is-${icon}`} title={[...parts, hint].join('\n')} onClick={() => void goTo(first)}>
      <Icon name={icon} />
      <span class="finding-parts">
        {parts.map((part) => (
          <span class="truncated">{part}</span>
        ))}
      </span>
    </button>
  );
}

/** `text` starts with its place, as in "line 12: …". */
function labelOf(kind: FindingKind, text: string): string {
  if (kind === 'error' || kind === 'stop') return text[0].toUpperCase() + text.slice(1);
  return kind === 'line' ? `New ${text}` : `${FINDING_LABELS[kind]}, ${text}`;
}

function Reversal({ name }: { readonly name: string }): VNode {
  const text = `${name} looks like the run that failed. Put it second to see why.`;
  return (
    <>
      <span class="finding is-warning" title={text}>
        <Icon name="warning" />
        <span class="truncated">{text}</span>
      </span>
      <Button label="Swap the Runs" onClick={() => host.swap()} />
    </>
  );
}

function describeCounts({ errors, onlyB, onlyA }: HeadlineData): string {
  const parts = [
    errors > 1 && pluralize(errors, 'error'),
    onlyB && `${formatCount(onlyB)} new`,
    onlyA && `${formatCount(onlyA)} gone`,
  ];
  return parts.filter(Boolean).join(' · ');
}

function explainAbsence(state: PanelState): string {
  if (isWorking(state)) return 'Looking for what went wrong…';
  if (!state.summary?.isCutShort) return 'Nothing can be said of what went wrong, as the files could not be read.';
  return state.algorithm === 'auto'
    ? 'Aligning stopped too soon to tell what went wrong. Refine, or see Messages.'
    : `The algorithm ${state.algorithm} matches too little to tell what went wrong. Set approxDiff.algorithm to auto, or see Messages.`;
}

/** The viewport's count of jumps after the last click. It still matches if the reader has not jumped elsewhere. */
let lastJump: number | undefined;

/** The first click goes to the finding, and each further one to the next error. */
async function goTo({ kind, side, line }: Finding): Promise<void> {
  const { page, cursor, jumps } = viewport.value;
  const current =
    kind === 'error' && lastJump === jumps && page && cursor ? rowAt(page, cursor.row)?.b?.line : undefined;
  // The error is not shown here: requests for rows fail for the same reason, and the viewport shows that.
  const next = current === undefined ? line : await host.nextError(current).catch(() => undefined);
  viewport.jumpTo({ side, line: next ?? line });
  lastJump = jumps + 1;
}
