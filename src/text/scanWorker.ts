// The entry point of the thread that scans the second file of a large pair.
import { parentPort, workerData } from 'node:worker_threads';
import { createTextKernel } from './kernel';
import { scan, type ScanJob } from './scan';

for (const chunk of scan(createTextKernel(), workerData as ScanJob))
  parentPort?.postMessage(chunk, [chunk.ends.buffer, chunk.hashes.buffer]);
