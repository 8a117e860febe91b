import type { TextOptions } from '../text/options';
import { memoryFailure } from '../support/outOfMemory';
import { readPair, type MaskedPair } from '../comparison/readPair';
import { sourceOf } from './arguments';

/** Reads two files, and closes them after the work. */
export async function withPair<Result>(
  pathA: string,
  pathB: string,
  options: TextOptions,
  work: (pair: MaskedPair) => Promise<Result>,
): Promise<Result> {
  const pair = await readPair(sourceOf(pathA), sourceOf(pathB), options);
  try {
    return await work(pair);
  } catch (error) {
    throw memoryFailure(pathA, pathB, error);
  } finally {
    pair.close();
  }
}
