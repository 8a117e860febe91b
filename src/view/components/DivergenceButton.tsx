import type { VNode } from 'preact';
import type { Summary } from '../../worker/protocol';
import { NO_DIVERGENCE } from '../format';
import { commands } from '../services';
import { Icon } from './Button';

/** With no divergence it is only marked as disabled, so that its tooltip can still say why. */
export function DivergenceButton({ summary: { divergence } }: { readonly summary: Summary }): VNode {
  const isMissing = divergence === undefined;
  return (
    <button
      class="tool-button"
      title={isMissing ? NO_DIVERGENCE : 'Go to where the runs part for good'}
      aria-disabled={isMissing}
      onClick={commands.firstDivergence}
    >
      <Icon name="repo-forked" />
      {isMissing ? 'No divergence' : 'First divergence'}
    </button>
  );
}
