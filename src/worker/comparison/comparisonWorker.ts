// The entry of the thread that holds one comparison. Each feature adds its methods from a file in methods/.
import { workerData } from 'node:worker_threads';
import { ComparisonJob, type ComparisonRequest } from './job';
import { Layouts } from './layouts';
import { changeMethods } from './methods/changes';
import { exportMethods } from './methods/export';
import { findMethods } from './methods/find';
import { messageMethods } from './methods/messages';
import { overviewMethods } from './methods/overview';
import { rowMethods } from './methods/rows';
import { valueMethods } from './methods/values';
import type { ExportMethods, LifetimeMethods, WorkerEvents, WorkerMethods } from './protocol';
import { serveParent } from '../../support/threads/thread';

const comparison = new ComparisonJob(
  workerData as ComparisonRequest,
  (status) => void host.statusChanged.asEvent(status),
);

const layouts = new Layouts();

const methods: WorkerMethods & ExportMethods & LifetimeMethods = {
  stop: () => comparison.stop(),
  refine: () => comparison.refine(),
  isUnchanged: (side) => comparison.isUnchanged(side),
  readAppended: () => comparison.readAppended(),
  close: () => comparison.close(),
  ...rowMethods(comparison, layouts),
  ...overviewMethods(comparison, layouts),
  ...findMethods(comparison, layouts),
  ...changeMethods(comparison),
  ...messageMethods(comparison),
  ...valueMethods(comparison),
  ...exportMethods(comparison),
};

const host = serveParent<WorkerEvents>(methods);
comparison.start();
