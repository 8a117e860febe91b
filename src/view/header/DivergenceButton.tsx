import type { VNode } from 'preact';
import type { Summary } from '../../worker/comparison/protocol';
import { NO_DIVERGENCE } from '../format';
import { commands } from '../services';
import { ToolButton } from '../common/Button';

/** With no divergence it is only marked as disabled, so that its tooltip can still say why. */
export function DivergenceButton({ summary: { divergence } }: { readonly summary: Summary }): VNode {
  const isMissing = divergence === undefined;
  return (
    <ToolButton
      icon="repo-forked"
      label={isMissing ? 'No divergence' : 'First divergence'}
      title={isMissing ? NO_DIVERGENCE : 'Go to where the runs part for good'}
      aria-disabled={isMissing}
      onClick={commands.firstDivergence}
    />
  );
}
