import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { CHANGE_LABELS, WILDCARD, type Message } from '../../logs/messages/message';
import { clamp } from '../common/clamp';
import { pluralize, formatCount } from '../../support/counting';
import { scrollOfKey } from '../common/scrollInput';
import { viewport } from '../services';
import { useSize } from '../common/useSize';
import { Icon } from '../common/Button';
import { focusTab } from '../shell/Tabs';
import { countWhile } from '../../support/binarySearch';
import { MarkedText } from '../lines/MarkedText';
import { withoutControlCodes } from '../lines/ansi';

/** In pixels. */
const ROW_HEIGHT = 46;
const TRACE_LINE_HEIGHT = 17;
/** Drawn beyond each edge, so that scrolling shows no blank. */
const SPARE_ROWS = 10;

/** A virtualised list: only the rows near the screen are in the DOM. */
export function MessageRows({ messages }: { readonly messages: readonly Message[] }): VNode {
  const element = useRef<HTMLDivElement>(null);
  const { height } = useSize(element);
  const [scrollTop, setScrollTop] = useState(0);
  // By key and not by index, since the list changes while a log is followed.
  const keys = useMemo(() => messages.map(keyOf), [messages]);
  const [selectedKey, setSelectedKey] = useState<string>();
  const selected = selectedKey === undefined ? 0 : Math.max(0, keys.indexOf(selectedKey));
  const [unfolded, setUnfolded] = useState<ReadonlySet<string>>(new Set());
  const tops = [0];
  messages.forEach(({ trace }, index) =>
    tops.push(tops[index] + ROW_HEIGHT + (unfolded.has(keys[index]) ? trace.length * TRACE_LINE_HEIGHT : 0)),
  );

  function unfold(index: number, isWanted: boolean): void {
    const others = [...unfolded].filter((key) => key !== keys[index]);
    setUnfolded(new Set(isWanted ? [...others, keys[index]] : others));
  }

  function select(place: number): void {
    const index = clamp(Math.round(place), 0, messages.length - 1);
    setSelectedKey(keys[index]);
    const list = element.current;
    if (list) list.scrollTop = clamp(list.scrollTop, tops[index + 1] - height, tops[index]);
  }

  function open(index: number): void {
    const { side, line } = messages[index].example;
    setSelectedKey(keys[index]);
    viewport.jumpTo({ side, line });
    focusTab('lines');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const rows = scrollOfKey(event, height / ROW_HEIGHT)?.rows;
    if (event.key === 'Enter') open(selected);
    else if (event.key === 'ArrowRight' || event.key === 'ArrowLeft') unfold(selected, event.key === 'ArrowRight');
    else if (rows) select(selected + rows);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const rowsAbove = (pixels: number): number => countWhile(messages.length, (index) => tops[index + 1] <= pixels);
  const first = Math.max(0, rowsAbove(scrollTop) - SPARE_ROWS);
  const shown = messages.slice(first, rowsAbove(scrollTop + height) + SPARE_ROWS);
  return (
    <div
      ref={element}
      class="messages"
      role="listbox"
      aria-label="Messages that differ"
      aria-activedescendant={`message-${selected}`}
      tabIndex={0}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div role="presentation" style={{ height: `${tops[messages.length]}px` }} />
      {shown.map((message, offset) => {
        const index = first + offset;
        return (
          <div
            key={index}
            id={`message-${index}`}
            class="message"
            style={{ top: `${tops[index]}px`, height: `${tops[index + 1] - tops[index]}px` }}
            role="option"
            aria-selected={index === selected}
            aria-posinset={index + 1}
            aria-setsize={messages.length}
            onClick={() => open(index)}
          >
            <MessageCells message={message} />
            {message.trace.length > 0 && (
              <Trace
                lines={message.trace}
                isUnfolded={unfolded.has(keys[index])}
                onUnfold={(isWanted) => unfold(index, isWanted)}
              />
            )}
          </div>
        );
      })}
    </div>
  );
}

function MessageCells({ message }: { readonly message: Message }): VNode {
  const { severity, change, template, countA, countB, example } = message;
  return (
    <>
      <span class={`message-severity ${severity}`} role="img" aria-label={severity}>
        {severity !== 'info' && <Icon name={severity} />}
      </span>
      <span class={`message-change ${change}`}>{CHANGE_LABELS[change]}</span>
      <span class="message-template truncated" title={template}>
        {withoutControlCodes(template)
          .split(WILDCARD)
          .map((text, index) => [index > 0 && <span class="muted">{WILDCARD}</span>, text])}
      </span>
      <span class="message-counts muted">
        {formatCount(countA)} → {formatCount(countB)}
      </span>
      <span class="message-example muted truncated" title={withoutControlCodes(example.text)}>
        <span class="message-link">
          {example.side.toUpperCase()}:{example.line + 1}
        </span>{' '}
        <MarkedText text={example.text} />
      </span>
    </>
  );
}

interface TraceProps {
  readonly lines: readonly string[];
  readonly isUnfolded: boolean;
  readonly onUnfold: (isWanted: boolean) => void;
}

/** A message's stack trace. The arrow keys unfold it too, so its button is left out of the tab order. */
function Trace({ lines, isUnfolded, onUnfold }: TraceProps): VNode {
  function toggle(event: Event): void {
    event.stopPropagation();
    onUnfold(!isUnfolded);
  }
  return (
    <>
      <button class="tool-button message-unfold" tabIndex={-1} aria-expanded={isUnfolded} onClick={toggle}>
        <Icon name={isUnfolded ? 'chevron-down' : 'chevron-right'} />
        {pluralize(lines.length, 'more line')}
      </button>
      {isUnfolded && (
        <div class="message-trace" style={{ lineHeight: `${TRACE_LINE_HEIGHT}px` }}>
          {lines.map((text) => (
            <div>
              <MarkedText text={text || ' '} />
            </div>
          ))}
        </div>
      )}
    </>
  );
}

function keyOf({ template, example }: Message): string {
  return `${example.side} ${example.line} ${template}`;
}
