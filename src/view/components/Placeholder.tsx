import type { VNode } from 'preact';
import type { Activity } from '../../worker/protocol';
import { host } from '../services';
import { Button, Icon } from './Button';
import './Placeholder.css';

/** Stands in for the rows while there is no result. */
export function Placeholder({ activity }: { readonly activity: Activity }): VNode | null {
  if (activity.kind !== 'failed' && activity.kind !== 'cancelled') return null;
  return (
    <div class="placeholder" role="alert">
      <Icon name={activity.kind === 'failed' ? 'error' : 'debug-stop'} />
      <p>{activity.kind === 'failed' ? activity.message : 'Stopped before the files were read.'}</p>
      <Button label="Try Again" onClick={() => host.restart()} />
    </div>
  );
}
