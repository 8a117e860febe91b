// The entry point of a helper thread of the `ThreadPool`.
import { serveParent } from '../../support/threads/thread';
import { Lease } from '../corridor/lease';
import { Strips } from '../corridor/strips';
import type { PoolMethods } from './threadPool';
import { workOnLoading } from './loading';
import { workOnPieces } from './pieces';
import { workOnWavefront } from './wavefront';

const methods: PoolMethods = {
  join(task, shared, workspace) {
    new Lease(shared.lease).whileValid(() => {
      const strips = Strips.join(shared, workspace);
      if (!strips) return;
      if (task.kind === 'loading') workOnLoading(strips, task);
      else if (task.kind === 'wavefront') workOnWavefront(strips, task);
      else workOnPieces(strips, task);
    });
  },
};
serveParent(methods);
