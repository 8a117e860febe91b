import { Precedent } from '../../logs/logPair';
import { unsteadyPlaces } from '../../logs/values/hiddenValues';
import type { TextFile } from '../../text/lines/textFile';
import type { TextOptions } from '../../text/options';
import type { Source } from '../../text/sources/source';
import { alignByDefault } from '../budgetFor';
import { kindsOf } from '../kinds/explain';
import { LineKind } from '../kinds/lineKinds';
import { readPair, type MaskedPair } from '../readPair';
import type { ReadMonitor } from '../sideReader';

/** Like `readPair`, with what further good runs say. Each is read under the masks of the pair. */
export async function readRuns(
  a: Source,
  b: Source,
  goodRuns: readonly Source[],
  options: TextOptions,
  monitor: ReadMonitor = {},
): Promise<MaskedPair> {
  const pair = await readPair(a, b, options, monitor);
  if (goodRuns.length === 0) return pair;
  const precedents = { linesOfB: new Uint8Array(pair.problem.b.length), unsteady: new Map<string, number>() };
  const settled = { ...options, strict: pair.b.strict, prefersStrict: false };
  const read = (run: Source, other: TextFile, split?: string): Promise<MaskedPair> =>
    readPair(
      run,
      storedSource(other),
      { ...settled, split },
      { ...monitor, onProgress: undefined },
      { masks: pair.masks },
    );
  try {
    for (const run of goodRuns) {
      const againstB = await read(run, pair.b, options.split);
      try {
        noteLines(precedents.linesOfB, againstB);
        if (pair.templates) noteValues(precedents.unsteady, await read(storedSource(againstB.a), pair.a));
      } finally {
        againstB.close();
      }
    }
  } catch (error) {
    pair.close();
    throw error;
  }
  return { ...pair, precedents };
}

/** A pipe cannot be read twice, so a side is read again from its store. */
function storedSource(file: TextFile): Source {
  return { kind: 'store', name: file.name, store: file.lend().store };
}

/** Order is beside the point here, so the two are taken for one change. */
function noteLines(linesOfB: Uint8Array, pair: MaskedPair): void {
  const { a, b, alphabetSize } = pair.problem;
  const isInRun = new Uint8Array(alphabetSize);
  for (const symbol of a) isInRun[symbol] = 1;
  kindsOf(pair, Int32Array.of(0, a.length, 0, b.length)).b.forEach((kind, index) => {
    const precedent = isInRun[b[index]]
      ? Precedent.line
      : kind === LineKind.updated
        ? Precedent.wording
        : Precedent.none;
    linesOfB[index] = Math.max(linesOfB[index], precedent);
  });
}

function noteValues(unsteady: Map<string, number>, goodPair: MaskedPair): void {
  try {
    for (const [key, weight] of unsteadyPlaces(goodPair, alignByDefault(goodPair.problem)))
      unsteady.set(key, Math.max(weight, unsteady.get(key) ?? 0));
  } finally {
    goodPair.close();
  }
}
