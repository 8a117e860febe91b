import type { VNode } from 'preact';
import type { PanelState } from '../protocol';
import { ChangeStepper } from './ChangeStepper';
import { DivergenceButton } from './DivergenceButton';
import './Header.css';
import { MaskMenu } from './MaskMenu';
import { Similarity } from './Similarity';
import { WorkControls } from './WorkControls';

export function Header({ status }: { readonly status: PanelState }): VNode {
  const { summary } = status;
  return (
    <header class="header">
      {summary && <Similarity score={summary} />}
      <WorkControls status={status} />
      <span class="header-gap" />
      {summary && <ChangeStepper summary={summary} />}
      {summary && <DivergenceButton summary={summary} />}
      {status.masks.length > 0 && <MaskMenu masks={status.masks} />}
    </header>
  );
}
