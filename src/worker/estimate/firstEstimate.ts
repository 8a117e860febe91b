import { statSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { distPath } from '../../dist';
import type { Estimate, EstimateRequest } from '../../comparison/estimate/estimatePair';
import type { Source } from '../../text/sources/source';

/** Of both files. Smaller ones are read about as soon as they are sampled. */
const MIN_BYTES = 256 * 1024 * 1024;

/** Enough for a figure that is a few points off at worst. The cost grows with the square root. */
const DRAWS = 200;

/**
 * Samples two huge files in a thread, and returns a way to end it. It reports nothing if they do not suit sampling, and
 * leaves it to the reading to tell of bad input.
 */
export function startEstimate(
  request: EstimateRequest,
  onEstimate: (similarity: number) => void,
  minBytes = MIN_BYTES,
): () => Promise<unknown> {
  if (!(sizeOf(request.a) + sizeOf(request.b) >= minBytes)) return () => Promise.resolve();
  const worker = new Worker(distPath('estimateWorker.js'), { workerData: { ...request, maxDraws: DRAWS } });
  worker.on('error', () => undefined);
  worker.on('message', ({ similarity }: Estimate) => {
    if (similarity !== null) onEstimate(similarity);
  });
  return () => worker.terminate();
}

/** NaN for what is not a file on disk. */
function sizeOf(source: Source): number {
  try {
    return source.kind === 'file' ? statSync(source.path).size : NaN;
  } catch {
    return NaN;
  }
}
