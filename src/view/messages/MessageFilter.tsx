import type { VNode } from 'preact';
import { SEVERITIES, type Severity } from '../../logs/vocabulary/levels';
import { IconButton } from '../common/Button';
import type { Filter } from './filter';
import '../common/TextField.css';

const LABELS: Record<Severity, string> = {
  error: 'Show Errors',
  warning: 'Show Warnings',
  info: 'Show Other Messages',
};

interface MessageFilterProps {
  readonly filter: Filter;
  readonly onChange: (filter: Filter) => void;
}

export function MessageFilter({ filter, onChange }: MessageFilterProps): VNode {
  const { text, hidden } = filter;
  const toggle = (severity: Severity): void =>
    onChange({ text, hidden: SEVERITIES.filter((each) => hidden.includes(each) !== (each === severity)) });
  return (
    <div class="text-field message-filter">
      <input
        aria-label="Filter messages"
        placeholder="Filter (text, !exclude)"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => onChange({ hidden, text: currentTarget.value })}
      />
      {SEVERITIES.map((severity) => (
        <IconButton
          key={severity}
          icon={severity}
          label={LABELS[severity]}
          aria-pressed={!hidden.includes(severity)}
          onClick={() => toggle(severity)}
        />
      ))}
    </div>
  );
}
