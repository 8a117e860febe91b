// Compares a sample of two files under other options. It hashes lines as a real comparison does, so the same lines come
// out equal.
import { createAligner } from '../../lcs/aligner';
import type { Problem } from '../../lcs/alignment';
import { DEFAULT_SEED } from '../../lcs/choices';
import { withReadersKernel } from '../../logs/masks/words';
import { countWhile } from '../../support/binarySearch';
import { createHashKey } from '../../text/hashing/hashKey';
import type { MaskProgram } from '../../text/hashing/maskProgram';
import { scan } from '../../text/hashing/scan';
import type { TextFile } from '../../text/lines/textFile';
import type { TextOptions } from '../../text/options';
import { readBytes, type ByteStore } from '../../text/sources/byteStore';
import { budgetFor } from '../budgetFor';

/** The limits of a sample of one file, and the number of evenly spaced windows that it is taken from. */
const MAX_LINES = 2000;
const MAX_BYTES = 256 * 1024;
const WINDOWS = 4;

/** If the line counts differ by at most this share of a window, the two sides' windows overlap well enough. */
const MAX_SHIFT_SHARE = 0.1;

export type Sample = readonly [a: ByteStore, b: ByteStore];

/** What makes two lines equal. */
export interface Equality {
  readonly options: TextOptions;
  readonly masks: MaskProgram;
}

/**
 * Small files are their own sample. For larger ones, the windows must cover corresponding lines. Where one file is
 * longer, three samples assume in turn that its extra lines are spread evenly, are at its end, and are at its start.
 */
export function* samplesOf(a: TextFile, b: TextFile): Generator<Sample> {
  const files = [a, b];
  const fitting = files.map((file) =>
    Math.min(MAX_LINES, (file.lineCount * MAX_BYTES) / file.offsetOf(file.lineCount)),
  );
  const sample = (windowsOf: (file: TextFile) => Buffer[]): Sample => [
    storeOf(a, windowsOf(a)),
    storeOf(b, windowsOf(b)),
  ];
  if (files.every(({ lineCount }, side) => lineCount <= fitting[side])) {
    yield sample((file) => [readWindow(file, 0, file.lineCount)]);
    return;
  }
  const common = Math.min(a.lineCount, b.lineCount);
  const lines = Math.floor(Math.min(common, ...fitting) / WINDOWS);
  const windowsIn = (file: TextFile, start: number, count: number): Buffer[] =>
    Array.from({ length: WINDOWS }, (_, index) =>
      readWindow(file, start + Math.floor(((count - lines) * index) / (WINDOWS - 1)), lines),
    );
  yield sample((file) => windowsIn(file, 0, file.lineCount));
  if (Math.abs(a.lineCount - b.lineCount) <= lines * MAX_SHIFT_SHARE) return;
  yield sample((file) => windowsIn(file, 0, common));
  yield sample((file) => windowsIn(file, file.lineCount - common, common));
}

/** Reads whole lines only, since two different lines that were cut short might look equal. */
function readWindow(file: TextFile, first: number, lines: number): Buffer {
  const start = file.offsetOf(first);
  const count = countWhile(lines, (line) => file.offsetOf(first + line + 1) - start <= MAX_BYTES);
  return readBytes(file.toData().store, start, Buffer.allocUnsafe(file.offsetOf(first + count) - start));
}

function storeOf({ name }: TextFile, windows: readonly Buffer[]): ByteStore {
  const bytes = Buffer.concat(windows);
  return { name, size: bytes.length, bytes };
}

export function problemOf(sample: Sample, { options, masks }: Equality): Problem {
  const symbols = new Map<bigint, number>();
  const symbolOf = (hash: bigint): number => symbols.get(hash) ?? symbols.set(hash, symbols.size).size - 1;
  const [a, b] = withReadersKernel((kernel) => {
    const key = createHashKey(kernel);
    return sample.map((store) => {
      const side: number[] = [];
      for (const { hashes } of scan(kernel, { store, options, masks, key }))
        for (const hash of hashes) side.push(symbolOf(hash));
      return Int32Array.from(side);
    });
  });
  return { a, b, alphabetSize: symbols.size };
}

/** The similarity with the order of the lines ignored. It is quick to compute, and an upper bound for any alignment. */
export function similarityInAnyOrder(problem: Problem): number {
  const spare = new Int32Array(problem.alphabetSize);
  for (const symbol of problem.a) spare[symbol]++;
  let matched = 0;
  for (const symbol of problem.b) if (spare[symbol]-- > 0) matched++;
  return similarityFrom(matched, problem);
}

export function similarityInOrder(problem: Problem): number {
  const aligner = createAligner(problem, { algorithm: 'auto', seed: DEFAULT_SEED, threads: 1 });
  return similarityFrom(aligner.improve(budgetFor(problem, 'auto')).matched, problem);
}

/** The similarity if every line of the shorter side were matched. */
export function maxSimilarityOf(problem: Problem): number {
  return similarityFrom(Math.min(problem.a.length, problem.b.length), problem);
}

export function similarityFrom(matched: number, { a, b }: Problem): number {
  return (2 * matched) / Math.max(1, a.length + b.length);
}
