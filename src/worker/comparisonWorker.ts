// The entry of the thread that holds one comparison. Each feature adds its methods from a file in methods/.
import { parentPort, workerData } from 'node:worker_threads';
import { Comparison, type ComparisonRequest } from './comparison';
import { changeMethods } from './methods/changes';
import { exportMethods } from './methods/export';
import { messageMethods } from './methods/messages';
import { rowMethods } from './methods/rows';
import type { ExportMethods, LifetimeMethods, WorkerEvents, WorkerMethods } from './protocol';
import { connect, portChannel } from './rpc';

const comparison = new Comparison(workerData as ComparisonRequest, (status) => void host.statusChanged.asEvent(status));

const methods: WorkerMethods & ExportMethods & LifetimeMethods = {
  stop: () => comparison.stop(),
  refine: () => comparison.refine(),
  close: () => comparison.close(),
  ...rowMethods(comparison),
  ...changeMethods(comparison),
  ...messageMethods(comparison),
  ...exportMethods(comparison),
};

const host = connect<WorkerEvents>(portChannel(parentPort), methods);
comparison.start();
