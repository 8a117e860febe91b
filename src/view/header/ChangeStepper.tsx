import type { VNode } from 'preact';
import type { Summary } from '../../worker/comparison/protocol';
import { pluralize, formatCount } from '../../support/counting';
import { commands, viewport } from '../services';
import { useStore } from '../common/store';
import { IconButton } from '../common/Button';
import './ChangeStepper.css';
import { shortcut } from '../common/shortcut';

const CHANGES = { noun: 'change', title: 'Change', none: 'No differences' };
const NEW_BLOCKS = { noun: 'new block', title: 'New block', none: 'No new lines' };

interface ChangeStepperProps {
  readonly summary: Summary;
  readonly isPartial?: boolean;
}

export function ChangeStepper({ summary, isPartial }: ChangeStepperProps): VNode {
  const { cursor, page } = useStore(viewport);
  const { changeCount } = page ?? summary;
  const isOfNew = page?.presentation.onlyNew && summary.headline;
  const disabled = changeCount === 0;
  return (
    <div class="change-stepper">
      <span role="status">
        {describePlace(cursor?.change, changeCount, isOfNew ? NEW_BLOCKS : CHANGES)}
        {disabled && isPartial && ' in what was read'}
        {disabled && summary.unreached > 0 && ' so far'}
        {disabled && page?.presentation.filter && ' in these rows'}
      </span>
      <IconButton
        icon="arrow-up"
        label={`Previous Change (${shortcut('Shift+F7')})`}
        disabled={disabled}
        onClick={commands.previousChange}
      />
      <IconButton icon="arrow-down" label="Next Change (F7)" disabled={disabled} onClick={commands.nextChange} />
    </div>
  );
}

function describePlace(
  current: number | undefined,
  changeCount: number,
  { noun, title, none }: typeof CHANGES,
): string {
  if (changeCount === 0) return none;
  if (current === undefined) return pluralize(changeCount, noun);
  return `${title} ${formatCount(current + 1)} of ${formatCount(changeCount)}`;
}
