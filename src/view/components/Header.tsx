import type { VNode } from 'preact';
import type { Status } from '../../worker/protocol';
import { ChangeStepper } from './ChangeStepper';
import './Header.css';
import { Similarity } from './Similarity';
import { WorkControls } from './WorkControls';

export function Header({ status }: { readonly status: Status }): VNode {
  const { summary } = status;
  return (
    <header class="header">
      {summary && <Similarity score={summary} />}
      <WorkControls status={status} />
      <span class="header-gap" />
      {summary && <ChangeStepper summary={summary} />}
    </header>
  );
}
