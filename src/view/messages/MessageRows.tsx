import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { CHANGE_LABELS, WILDCARD, type Message } from '../../logs/messages/message';
import { clamp } from '../common/clamp';
import { grouped } from '../../support/counting';
import { scrollOfKey } from '../common/scrollInput';
import { viewport } from '../services';
import { useSize } from '../common/useSize';
import { Icon } from '../common/Button';
import { focusTab } from '../shell/Tabs';

/** In pixels. */
const ROW_HEIGHT = 46;
/** Drawn beyond each edge, so that scrolling shows no blank. */
const SPARE_ROWS = 10;

/** A list of which only the rows near the screen exist. */
export function MessageRows({ messages }: { readonly messages: readonly Message[] }): VNode {
  const element = useRef<HTMLDivElement>(null);
  const { height } = useSize(element);
  const [scrollTop, setScrollTop] = useState(0);
  const [selected, setSelected] = useState(0);

  function select(wanted: number): void {
    const index = clamp(Math.round(wanted), 0, messages.length - 1);
    setSelected(index);
    const list = element.current;
    if (list) list.scrollTop = clamp(list.scrollTop, (index + 1) * ROW_HEIGHT - height, index * ROW_HEIGHT);
  }

  function open(index: number): void {
    const { side, line } = messages[index].example;
    setSelected(index);
    viewport.jumpTo({ side, line });
    focusTab('lines');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const rows = scrollOfKey(event, height / ROW_HEIGHT)?.rows;
    if (event.key === 'Enter') open(selected);
    else if (rows) select(selected + rows);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
  const shown = messages.slice(first, Math.ceil((scrollTop + height) / ROW_HEIGHT) + SPARE_ROWS);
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
      <div role="presentation" style={{ height: `${messages.length * ROW_HEIGHT}px` }} />
      {shown.map((message, offset) => {
        const index = first + offset;
        return (
          <div
            key={index}
            id={`message-${index}`}
            class="message"
            style={{ top: `${index * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }}
            role="option"
            aria-selected={index === selected}
            aria-posinset={index + 1}
            aria-setsize={messages.length}
            onClick={() => open(index)}
          >
            <MessageCells message={message} />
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
        {template.split(WILDCARD).map((text, index) => [index > 0 && <span class="muted">{WILDCARD}</span>, text])}
      </span>
      <span class="message-counts muted">
        {grouped(countA)} → {grouped(countB)}
      </span>
      <span class="message-example muted truncated" title={example.text}>
        <span class="message-link">
          {example.side.toUpperCase()}:{example.line + 1}
        </span>{' '}
        {example.text}
      </span>
    </>
  );
}
