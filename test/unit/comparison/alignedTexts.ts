import { createAligner } from '../../../src/lcs/aligner';
import { Budget } from '../../../src/lcs/budget';
import type { TextOptions } from '../../../src/text/options';
import { readPair } from '../../../src/comparison/readPair';
import { parseMaskList } from '../../../src/logs/masks/names';
import { inMemory } from '../text/reference';

/** Two texts, read and aligned exactly. */
export async function alignedTexts(a: string, b: string, options: TextOptions = {}) {
  const pair = await readPair(inMemory('a', a), inMemory('b', b), { masks: parseMaskList('none'), ...options });
  return { pair, alignment: createAligner(pair.problem, { algorithm: 'auto', seed: 1 }).improve(new Budget()) };
}
