import type { VNode } from 'preact';
import type { Finding, FindingKind } from '../../comparison/findings/finding';
import { counted, grouped } from '../../support/counting';
import type { Headline as Counts, Topic } from '../../worker/comparison/protocol';
import { Icon } from '../common/Button';
import { rowAt } from '../scrolling/screen';
import { host, viewport } from '../services';
import { focusTab } from '../shell/Tabs';
import './Headline.css';
import { GoodRuns } from './GoodRuns';

interface Part {
  readonly topic: Topic | 'values' | 'first';
  /** Nothing where there is nothing to tell. */
  readonly label: string | 0 | undefined;
  readonly hint: string;
}

/** For a first finding that no count of the headline stands for. */
const FINDING_WORDS: Partial<Record<FindingKind, string>> = {
  notANumber: 'A number is NaN',
  hang: 'B repeats one line to its end',
  moreErrors: 'An error is far more frequent',
  stop: 'B stops early',
  warning: 'A new warning',
};

interface HeadlineProps {
  /** Missing without a full result. The good runs stay, as one of them may be what has failed. */
  readonly headline?: Counts;
  readonly goodRuns: readonly string[];
}

/** What matters, in a few words. Each part leads to it. */
export function Headline({ headline, goodRuns }: HeadlineProps): VNode | null {
  const parts = headline ? partsOf(headline).filter(({ label }) => label) : [];
  if (parts.length + goodRuns.length === 0) return null;
  return (
    <div class="headline-bar">
      <nav class="headline" aria-label="What matters">
        {Boolean(headline?.errors) && <Icon name="error" />}
        {parts.map(({ topic, label, hint }, index) => [
          index > 0 && <span class="muted"> · </span>,
          <button class={`link-button topic-${topic}`} title={hint} onClick={() => void goTo(topic, headline?.first)}>
            {label}
          </button>,
        ])}
      </nav>
      <GoodRuns names={goodRuns} />
    </div>
  );
}

function partsOf(counts: Counts): Part[] {
  const { errors, first, updated, moved, repeated, gone, values, timeLost } = counts;
  return [
    { topic: 'first', label: first && FINDING_WORDS[first.kind], hint: first?.text ?? '' },
    {
      topic: 'errors',
      label: errors && counted(errors, 'new error'),
      hint: 'Go to the next new error, the likeliest cause first',
    },
    {
      topic: 'new',
      label: counts.new && counted(counts.new, 'new line'),
      hint: 'Go to the next lines that only B has',
    },
    { topic: 'gone', label: gone && `${grouped(gone)} gone`, hint: 'Go to the next lines that only A has' },
    {
      topic: 'updated',
      label: updated && `${grouped(updated)} updated`,
      hint: 'Go to the next lines with another value',
    },
    { topic: 'moved', label: moved && `${grouped(moved)} moved`, hint: 'Go to the next lines that A has elsewhere' },
    {
      topic: 'repeated',
      label: repeated && `${grouped(repeated)} repeated`,
      hint: 'Go to the next lines that A has, but not here or not as often',
    },
    { topic: 'values', label: values && counted(values, 'value'), hint: 'Show what the masks hid' },
    { topic: 'values', label: timeLost && `${timeLost} lost`, hint: 'Show where B lost time' },
  ];
}

/** The first click on a part goes to its first instance, and each further one to the next. */
let last: { readonly topic: Topic; readonly jumps: number } | undefined;

async function goTo(topic: Part['topic'], first?: Finding): Promise<void> {
  if (topic === 'first') return first && viewport.jumpTo({ side: first.side, line: first.line });
  if (topic === 'values') return focusTab('values');
  const { page, cursor, jumps } = viewport.value;
  const row = page && cursor && last?.topic === topic && last.jumps === jumps ? rowAt(page, cursor.row) : undefined;
  // Whatever makes this request fail makes those for rows fail too, and is shown from there.
  const line = await host.nextOf(topic, { a: row?.a?.line, b: row?.b?.line }).catch(() => undefined);
  if (line) viewport.jumpTo(line);
  last = { topic, jumps: jumps + 1 };
}
