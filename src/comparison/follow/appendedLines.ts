import { sharedInt32Array } from '../../support/threads/sharedCopy';
import { Alphabet } from '../../text/hashing/alphabet';
import type { Hasher } from '../../text/hashing/hashKey';
import { scan } from '../../text/hashing/scan';
import type { ScannedChunk } from '../../text/hashing/splitLines';
import { Templates } from '../../text/hashing/templates';
import type { LineIndex } from '../../text/lines/lineIndex';
import { TextFile } from '../../text/lines/textFile';
import { grownFile } from '../../text/sources/grownFile';
import type { MaskedPair } from '../readPair';
import { SideReader, type ReadMonitor } from '../sideReader';

/**
 * The pair, extended by the lines that have been appended to B. Only those and B's old last line are read. `hasher`
 * must be the one that read the pair. Undefined if B has changed in another way, or needs unpacking or decoding.
 */
export async function withAppendedLines(
  pair: MaskedPair,
  { kernel, key }: Hasher,
  monitor: ReadMonitor = {},
): Promise<MaskedPair | undefined> {
  const { b, problem, options, originals } = pair;
  const old = b.toData();
  const store = originals.b && grownFile(old.store, originals.b.path);
  if (!store || !originals.b || 'bytes' in store) return undefined;

  // The last line may have been caught half written.
  const keptLines = Math.max(0, b.lineCount - 1);
  const keptSymbols = b.counted.indexOf(keptLines);
  const job = { store, options, key, masks: pair.masks.program };
  const alphabet = new Alphabet(kernel);
  const templates = pair.templates && new Templates(pair.templates);
  let isUtf8 = true;
  function* chunks(): Generator<ScannedChunk> {
    for (const chunk of scan(kernel, job, { start: b.offsetOf(keptLines), end: job.store.size })) {
      isUtf8 &&= chunk.isUtf8;
      yield chunk;
    }
  }
  const tail = await new SideReader(alphabet, templates, monitor, store.size).read(job, chunks());
  if (!isUtf8) return undefined;

  const { counted } = tail.file;
  const lineOf = (index: number): number =>
    index < keptSymbols ? b.counted.lineOf(index) : keptLines + counted.lineOf(index - keptSymbols);
  const symbols = joined(problem.b.subarray(0, keptSymbols), tail.symbols);
  const ignoresLines = symbols.length < keptLines + counted.lineCount;
  const countedLines = ignoresLines ? sharedInt32Array(symbols.length) : undefined;
  countedLines?.forEach((_, index) => (countedLines[index] = lineOf(index)));
  return {
    ...pair,
    b: TextFile.fromData({
      ...old,
      store,
      index: joinedIndex(old.index, keptLines, tail.file.toData().index),
      countedLines,
    }),
    problem: { a: problem.a, b: symbols, alphabetSize: alphabet.size },
    templates: templates?.finish(),
    originals: { ...originals, b: { ...originals.b, size: store.size, checksums: store.checksums } },
  };
}

function joinedIndex(head: LineIndex, headLines: number, tail: LineIndex): LineIndex {
  const blocks = head.firstLines.filter((line) => line < headLines).length;
  return {
    textStart: head.textStart,
    ends: joined(head.ends.subarray(0, headLines), tail.ends),
    positions: [...head.positions.slice(0, blocks), ...tail.positions],
    firstLines: [...head.firstLines.slice(0, blocks), ...tail.firstLines.map((line) => headLines + line)],
  };
}

function joined(head: Int32Array, tail: Int32Array): Int32Array {
  const whole = sharedInt32Array(head.length + tail.length);
  whole.set(head);
  whole.set(tail, head.length);
  return whole;
}
