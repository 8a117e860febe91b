import type { VNode } from 'preact';
import type { Summary } from '../../worker/comparison/protocol';
import { counted, grouped } from '../../support/counting';
import { commands, viewport } from '../services';
import { useStore } from '../common/store';
import { IconButton } from '../common/Button';
import './ChangeStepper.css';

export function ChangeStepper({ summary: { changeCount } }: { readonly summary: Summary }): VNode {
  const current = useStore(viewport).cursor?.change;
  const disabled = changeCount === 0;
  return (
    <div class="change-stepper">
      <span role="status">{describePlace(current, changeCount)}</span>
      <IconButton
        icon="arrow-up"
        label="Previous Change (Shift+Alt+F5)"
        disabled={disabled}
        onClick={commands.previousChange}
      />
      <IconButton icon="arrow-down" label="Next Change (Alt+F5)" disabled={disabled} onClick={commands.nextChange} />
    </div>
  );
}

function describePlace(current: number | undefined, changeCount: number): string {
  if (changeCount === 0) return 'No differences';
  if (current === undefined) return counted(changeCount, 'change');
  return `Change ${grouped(current + 1)} of ${grouped(changeCount)}`;
}
