import type { VNode } from 'preact';
import { formatEstimate } from '../../comparison/similarity';
import type { Status } from '../../worker/comparison/protocol';
import { host } from '../services';
import { Button, Icon } from '../common/Button';
import './Placeholder.css';

/** Stands in for the rows while there is no result. */
export function Placeholder({ activity, estimate }: Pick<Status, 'activity' | 'estimate'>): VNode | null {
  if (estimate !== undefined)
    return (
      <div class="placeholder" role="status">
        <p>
          Estimated similarity: <strong>{formatEstimate(estimate)}</strong>
        </p>
        <p class="muted">From a sample of the lines. The proven figure follows once the files are read.</p>
      </div>
    );
  if (activity.kind !== 'failed' && activity.kind !== 'cancelled') return null;
  return (
    <div class="placeholder" role="alert">
      <Icon name={activity.kind === 'failed' ? 'error' : 'debug-stop'} />
      <p>{activity.kind === 'failed' ? activity.message : 'Stopped before the files were read.'}</p>
      <Button label="Try Again" onClick={() => host.restart()} />
    </div>
  );
}
