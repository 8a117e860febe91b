import type { VNode } from 'preact';
import type { Activity, Status } from '../../worker/comparison/protocol';
import { canRefine, describeWork, fractionDone } from '../../worker/comparison/status';
import { host } from '../services';
import { Button } from '../common/Button';
import './WorkControls.css';

/** Progress and Stop while the worker is busy, and Refine while the result is not exact. */
export function WorkControls({ status }: { readonly status: Status }): VNode | null {
  if (canRefine(status)) {
    return <Button label="Refine" title="Keep aligning until the result is exact" onClick={() => host.refine()} />;
  }
  const work = describeWork(status.activity);
  if (!work) return null;
  return (
    <>
      <Button label="Stop" title="Stop and keep the best result so far" onClick={() => host.stop()} />
      <span class="work muted">{work}</span>
      <ProgressBar activity={status.activity} />
    </>
  );
}

function ProgressBar({ activity }: { readonly activity: Activity }): VNode {
  const fraction = fractionDone(activity);
  const percent = fraction === undefined ? undefined : Math.floor(fraction * 100);
  return (
    <div class="progress" role="progressbar" aria-label="Comparing" aria-valuenow={percent}>
      {percent === undefined ? <div class="indeterminate" /> : <div style={{ width: `${percent}%` }} />}
    </div>
  );
}
