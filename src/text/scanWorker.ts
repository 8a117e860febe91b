// The entry point of the thread that scans the second file of a large pair.
import { parentPort, workerData } from 'node:worker_threads';
import { scan, type ScanJob } from './scan';

for (const chunk of scan(workerData as ScanJob))
  parentPort?.postMessage(chunk, [chunk.ends.buffer, chunk.hashes.buffer]);
