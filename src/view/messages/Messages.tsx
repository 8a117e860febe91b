import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { describeReport, describeOmissions } from '../../logs/messages/describe';
import type { Headline } from '../../worker/aligner/headline';
import type { PanelState } from '../protocol';
import { useStore } from '../common/store';
import { activeTab } from '../shell/tabState';
import { messageList } from '../services';
import { formatCount } from '../../support/counting';
import { filterMessages, NO_FILTER } from './filter';
import { MessageFilter } from './MessageFilter';
import { Button, Icon } from '../common/Button';
import { MessageRows } from './MessageRows';
import './Messages.css';
import { Placeholder } from '../shell/Placeholder';

/** The Messages tab. Its list is requested only once the tab is opened. */
export function Messages({ state: { summary, activity, sides } }: { readonly state: PanelState }): VNode | null {
  const list = useStore(messageList);
  const isOpen = useStore(activeTab) === 'messages';
  const isDue = isOpen && summary !== undefined && (list.kind === 'unasked' || (list.kind === 'ready' && list.isStale));
  const [filter, setFilter] = useState(NO_FILTER);
  const all = list.kind === 'ready' ? list.report.messages : undefined;
  const messages = useMemo(() => filterMessages(all ?? [], filter), [all, filter]);
  useLayoutEffect(() => {
    if (isDue) void messageList.load();
  }, [isDue]);

  if (!summary) return isOpen ? <Placeholder activity={activity} /> : null;
  if (list.kind === 'unasked') return null;
  if (list.kind === 'failed')
    return (
      <div class="placeholder" role="alert">
        <Icon name="error" />
        <p>{list.message}</p>
        <Button label="Try Again" onClick={() => messageList.load()} />
      </div>
    );
  if (list.kind === 'working') return <div class="messages-caption muted">Grouping messages…</div>;

  const { report } = list;
  return (
    <>
      <div class="messages-caption">
        <span role="status">
          {describeReport(report)}
          {summary.headline && describeSides(summary.headline)}
        </span>
        <span class="muted truncated" role="status">
          {messages.length < report.messages.length
            ? `Showing ${formatCount(messages.length)}`
            : `A is ${sides.a.name}, B is ${sides.b.name}`}
        </span>
        <MessageFilter filter={filter} onChange={setFilter} />
      </div>
      {describeOmissions(report).map((sentence) => (
        <div key={sentence} class="notice">
          <Icon name="warning" />
          <span>{sentence}</span>
        </div>
      ))}
      {messages.length > 0 && <MessageRows key={filter} messages={messages} />}
    </>
  );
}

/** The counts that the headline shows. */
function describeSides({ onlyB, onlyA }: Headline): string {
  return onlyB + onlyA > 0 ? `. ${formatCount(onlyB)} new, ${formatCount(onlyA)} gone` : '';
}
