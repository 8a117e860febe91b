import { statSync } from 'node:fs';
import { startThread } from '../../support/threads/thread';
import type { Estimate, EstimateRequest } from '../../comparison/estimate/estimatePair';
import type { Source } from '../../text/sources/source';

/** The least combined size that is worth an estimate. Smaller files are read about as fast as they are sampled. */
const MIN_BYTES = 256 * 1024 * 1024;

/** Enough samples for a figure that is a few points off at worst. The cost grows with their square root. */
const DRAWS = 200;

export interface EstimateMethods {
  estimate(request: EstimateRequest): Estimate;
}

/**
 * Samples two huge files in a thread. Resolves to their similarity, or to nothing if they do not suit sampling or
 * `signal` ends it first. Bad input also gives nothing, as reading the files reports that.
 */
export async function firstEstimate(
  request: EstimateRequest,
  signal: AbortSignal,
  minBytes = MIN_BYTES,
): Promise<number | undefined> {
  if (!(sizeOf(request.a) + sizeOf(request.b) >= minBytes)) return undefined;
  const thread = startThread<EstimateMethods>('estimateWorker.js', { job: 'The estimate' });
  signal.addEventListener('abort', () => void thread.terminate());
  try {
    return (await thread.remote.estimate({ ...request, maxDraws: DRAWS })).similarity ?? undefined;
  } catch (error) {
    if (signal.aborted || (error as Error).name === 'InputError') return undefined;
    throw error;
  } finally {
    await thread.terminate();
  }
}

/** NaN for what is not a file on disk. */
function sizeOf(source: Source): number {
  try {
    return source.kind === 'file' ? statSync(source.path).size : NaN;
  } catch {
    return NaN;
  }
}
