import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { pluralize } from '../../support/counting';
import { IconButton } from '../common/Button';
import { useStore } from '../common/store';
import '../common/TextField.css';
import { rowFilter, viewport } from '../services';
import './FilterBar.css';
import type { FilterState } from './rowFilter';

const OPTIONS = [
  { name: 'matchCase', icon: 'case-sensitive', label: 'Match Case' },
  { name: 'isRegex', icon: 'regex', label: 'Use Regular Expression' },
] as const;

const TIMES = { from: 'From', to: 'To' } as const;
const TIME_HINT = 'A time as the log writes it, such as 14:05, 14:05:30 or 2026-03-01 14:05';

export function FilterBar({ hasTimes }: { readonly hasTimes: boolean }): VNode | null {
  const state = useStore(rowFilter);
  const { isOpen, focusRequests, fields } = state;
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, [focusRequests]);
  if (!isOpen) return null;
  return (
    <div class="filter-bar" role="search" aria-label="Filter the rows" onKeyDown={onKeyDown}>
      <div class="text-field">
        <input
          ref={input}
          aria-label="Show only lines with"
          placeholder="Show only lines with…"
          spellcheck={false}
          value={fields.text}
          onInput={({ currentTarget }) => rowFilter.edit({ text: currentTarget.value })}
        />
        {OPTIONS.map(({ name, ...button }) => (
          <IconButton
            key={name}
            {...button}
            aria-pressed={fields[name]}
            onClick={() => rowFilter.edit({ [name]: !fields[name] })}
          />
        ))}
      </div>
      {hasTimes &&
        (['from', 'to'] as const).map((end) => (
          <div key={end} class="text-field filter-time" title={TIME_HINT}>
            <input
              aria-label={`${TIMES[end]} time`}
              placeholder={`${TIMES[end]} hh:mm`}
              spellcheck={false}
              value={fields[end]}
              onInput={({ currentTarget }) => rowFilter.edit({ [end]: currentTarget.value })}
            />
          </div>
        ))}
      <Outcome {...state} />
      <IconButton icon="close" label="Show All Rows (Escape)" onClick={close} />
    </div>
  );
}

function Outcome({ fraction, error }: FilterState): VNode {
  const { page } = useStore(viewport);
  const count =
    page?.presentation.filter && (page.rowCount === 0 ? 'No line matches' : pluralize(page.rowCount, 'row'));
  return (
    <span
      class={`filter-outcome truncated ${error ? 'failed' : 'muted'}`}
      role={error ? 'alert' : 'status'}
      title={error}
    >
      {error ?? (fraction === undefined ? count : `Filtering… ${Math.floor(fraction * 100)}%`)}
    </span>
  );
}

function close(): void {
  rowFilter.close();
  document.querySelector<HTMLElement>('.scroller')?.focus();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return;
  event.stopPropagation();
  close();
}
