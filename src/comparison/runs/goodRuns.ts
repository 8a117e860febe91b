import { SeenInGoodRun } from '../../logs/logPair';
import { messageIndexOf } from '../../logs/messages/messageIndex';
import { symbolCountsOf } from '../../logs/symbolCounts';
import { noiseScoresOf } from '../../logs/values/compareValues';
import type { Hasher } from '../../text/hashing/hashKey';
import type { TextFile } from '../../text/lines/textFile';
import type { TextOptions } from '../../text/options';
import type { Source } from '../../text/sources/source';
import { alignByDefault } from '../budgetFor';
import { readPair, type MaskedPair } from '../readPair';
import type { ReadMonitor } from '../sideReader';

/** Like `readPair`, and adds as `otherGoodRuns` what further good runs contain, under the masks of the pair. */
export async function readWithGoodRuns(
  a: Source,
  b: Source,
  goodRuns: readonly Source[],
  options: TextOptions,
  monitor: ReadMonitor = {},
  hasher?: Hasher,
): Promise<MaskedPair> {
  const pair = await readPair(a, b, options, monitor, { hasher });
  if (goodRuns.length === 0) return pair;
  const otherGoodRuns = { linesOfB: new Uint8Array(pair.problem.b.length), noiseScores: new Map<string, number>() };
  const effectiveOptions = { ...options, strict: pair.b.strict, prefersStrict: false };
  const read = (run: Source, other: TextFile, split?: string): Promise<MaskedPair> =>
    readPair(
      run,
      storedSource(other),
      { ...effectiveOptions, split },
      { ...monitor, onProgress: undefined },
      { masks: pair.masks },
    );
  try {
    for (const run of goodRuns) {
      const againstB = await read(run, pair.b, options.split);
      try {
        noteLines(otherGoodRuns.linesOfB, againstB);
        if (pair.templates) noteValues(otherGoodRuns.noiseScores, await read(storedSource(againstB.a), pair.a));
      } finally {
        againstB.close();
      }
    }
  } catch (error) {
    pair.close();
    throw error;
  }
  return { ...pair, otherGoodRuns };
}

/** A pipe cannot be read twice, so a side is read again from its store. */
function storedSource(file: TextFile): Source {
  return { kind: 'store', name: file.name, store: file.toData().store };
}

/** Records which lines of B a good run has too, exactly or in wording. That run is side A of `pair`. */
function noteLines(linesOfB: Uint8Array, pair: MaskedPair): void {
  const inRun = symbolCountsOf(pair.problem).a;
  const index = pair.masks.plan.isLog ? messageIndexOf(pair) : undefined;
  pair.problem.b.forEach((symbol, at) => {
    if (inRun[symbol] > 0) linesOfB[at] = SeenInGoodRun.line;
    else if (index?.wordingOf(symbol)?.lines.a) linesOfB[at] = Math.max(linesOfB[at], SeenInGoodRun.wording);
  });
}

/** Records the values that differ even between two good runs, and by how much. Closes `goodPair`. */
function noteValues(noiseScores: Map<string, number>, goodPair: MaskedPair): void {
  try {
    for (const [key, weight] of noiseScoresOf(goodPair, alignByDefault(goodPair.problem)))
      noiseScores.set(key, Math.max(weight, noiseScores.get(key) ?? 0));
  } finally {
    goodPair.close();
  }
}
