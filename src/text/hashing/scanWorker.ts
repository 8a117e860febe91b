// The entry point of the thread that scans the second file of a large pair.
import { parentPort, workerData } from 'node:worker_threads';
import { createTextKernel } from './kernel';
import { scan, type ScanJob } from './scan';

for (const chunk of scan(createTextKernel(), workerData as ScanJob)) {
  const hashes = chunk.hashes.slice();
  parentPort?.postMessage({ ...chunk, hashes }, [chunk.ends.buffer, hashes.buffer]);
}
