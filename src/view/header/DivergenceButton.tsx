import type { VNode } from 'preact';
import type { Summary } from '../../worker/comparison/protocol';
import { explainNoDivergence } from '../format';
import { commands } from '../services';
import { ToolButton } from '../common/Button';

/** With no divergence it is only marked as disabled, so that its tooltip can still say why. */
export function DivergenceButton({ summary }: { readonly summary: Summary }): VNode {
  const isMissing = summary.divergence === undefined;
  const missingLabel = summary.isCutShort ? 'Divergence unknown' : 'No divergence';
  return (
    <ToolButton
      icon="repo-forked"
      label={isMissing ? missingLabel : 'First divergence'}
      title={isMissing ? explainNoDivergence(summary) : 'Go to where the failure starts, or the runs part for good'}
      aria-disabled={isMissing}
      onClick={commands.firstDivergence}
    />
  );
}
