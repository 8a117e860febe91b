import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatCount } from '../../support/counting';
import type { FindState } from './finder';
import { finder } from '../services';
import { useStore } from '../common/store';
import { IconButton } from '../common/Button';
import './FindWidget.css';
import { shortcut } from '../common/shortcut';
import '../common/TextField.css';

const OPTIONS = [
  { name: 'matchCase', icon: 'case-sensitive', label: `Match Case (${shortcut('Alt+C')})`, code: 'KeyC' },
  { name: 'isRegex', icon: 'regex', label: `Use Regular Expression (${shortcut('Alt+R')})`, code: 'KeyR' },
] as const;

export function FindWidget(): VNode | null {
  const state = useStore(finder);
  const input = useRef<HTMLInputElement>(null);
  const { isOpen, focusRequests, query, count, fraction, error } = state;

  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, [focusRequests]);
  useLayoutEffect(() => {
    document.addEventListener('keydown', onDocumentKeyDown);
    return (): void => document.removeEventListener('keydown', onDocumentKeyDown);
  }, []);

  if (!isOpen) return null;
  const hasNoResults = count === 0 && (fraction === 1 || error !== undefined);
  return (
    <div class="find-widget" role="search" aria-label="Find in both sides">
      <div class="text-field" data-invalid={error !== undefined}>
        <input
          ref={input}
          aria-label="Find"
          aria-invalid={error !== undefined}
          placeholder="Find"
          spellcheck={false}
          value={query.text}
          onInput={({ currentTarget }) => finder.search({ text: currentTarget.value })}
          onKeyDown={onInputKeyDown}
        />
        {OPTIONS.map(({ name, icon, label }) => (
          <IconButton key={name} icon={icon} label={label} aria-pressed={query[name]} onClick={() => toggle(name)} />
        ))}
        {error && (
          <div class="find-error" role="alert">
            {error}
          </div>
        )}
      </div>
      <span class="find-count" data-no-results={hasNoResults} title="Matching lines of both sides" aria-live="polite">
        {describeCount(state)}
      </span>
      <IconButton
        icon="arrow-up"
        label={`Previous Match (${shortcut('Shift+Enter')})`}
        disabled={count === 0}
        onClick={() => finder.step('previous')}
      />
      <IconButton
        icon="arrow-down"
        label="Next Match (Enter)"
        disabled={count === 0}
        onClick={() => finder.step('next')}
      />
      <IconButton icon="close" label="Close (Escape)" onClick={close} />
    </div>
  );
}

function describeCount({ query, count, fraction, match, error }: FindState): string {
  const isSearching = query.text !== '' && !error && fraction < 1;
  if (count === 0) return isSearching ? `Searching… ${Math.floor(fraction * 100)}%` : 'No results';
  return `${match ? formatCount(match.index + 1) : '?'} of ${formatCount(count)}${isSearching ? '+' : ''}`;
}

function toggle(name: (typeof OPTIONS)[number]['name']): void {
  finder.search({ [name]: !finder.value.query[name] });
}

function close(): void {
  finder.close();
  document.querySelector<HTMLElement>('.scroller')?.focus();
}

function onInputKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Enter' && !event.isComposing) finder.step(event.shiftKey ? 'previous' : 'next');
}

function onDocumentKeyDown(event: KeyboardEvent): void {
  const { isOpen } = finder.value;
  const option = OPTIONS.find(({ code }) => event.altKey && !event.ctrlKey && event.code === code);
  if (event.key === 'F3') finder.step(event.shiftKey ? 'previous' : 'next');
  else if (isOpen && event.key === 'Escape' && !document.querySelector(':popover-open')) close();
  else if (isOpen && option) toggle(option.name);
  else return;
  event.preventDefault();
  // A key that reaches the window is passed on to the workbench, where Alt+R opens a menu.
  event.stopPropagation();
}
