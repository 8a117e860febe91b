// Compares a sample of two files under other options. It hashes as a comparison does, so what it finds holds there.
import { createAligner } from '../../lcs/aligner';
import type { Problem } from '../../lcs/alignment';
import { withReadersKernel } from '../../logs/masks/words';
import { countWhile } from '../../support/binarySearch';
import { createHashKey } from '../../text/hashing/hashKey';
import type { MaskProgram } from '../../text/hashing/maskProgram';
import { scan } from '../../text/hashing/scan';
import type { TextFile } from '../../text/lines/textFile';
import type { TextOptions } from '../../text/options';
import { readBytes, type ByteStore } from '../../text/sources/byteStore';
import { budgetFor } from '../budgetFor';

/** A sample has at most so many lines and bytes of each file, in so many windows from its start to its end. */
const MAX_LINES = 2000;
const MAX_BYTES = 256 * 1024;
const WINDOWS = 4;

/** Windows that are shifted by this share of their length still overlap well. */
const MAX_SHIFT_SHARE = 0.1;

export type Sample = readonly [a: ByteStore, b: ByteStore];

/** What makes two lines equal. */
export interface Equality {
  readonly options: TextOptions;
  readonly masks: MaskProgram;
}

/**
 * Small files are their own sample. The windows of larger ones must show the same lines of both, so where one file has
 * more lines, those are taken to lie all over it, then at its end, and then at its start.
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

/** Lines are never cut, as their starts alone might be equal. */
function readWindow(file: TextFile, first: number, lines: number): Buffer {
  const start = file.offsetOf(first);
  const count = countWhile(lines, (line) => file.offsetOf(first + line + 1) - start <= MAX_BYTES);
  return readBytes(file.lend().store, start, Buffer.allocUnsafe(file.offsetOf(first + count) - start));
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

/** The similarity with the order of the lines ignored. It is quick, and no alignment can do better. */
export function similarityInAnyOrder(problem: Problem): number {
  const spare = new Int32Array(problem.alphabetSize);
  for (const symbol of problem.a) spare[symbol]++;
  let matched = 0;
  for (const symbol of problem.b) if (spare[symbol]-- > 0) matched++;
  return shareOf(matched, problem);
}

export function similarityInOrder(problem: Problem): number {
  const aligner = createAligner(problem, { algorithm: 'auto', seed: 1, threads: 1 });
  return shareOf(aligner.improve(budgetFor(problem, 'auto')).matched, problem);
}

/** The similarity if every line of the shorter side were matched. */
export function ceilingOf(problem: Problem): number {
  return shareOf(Math.min(problem.a.length, problem.b.length), problem);
}

export function shareOf(matched: number, { a, b }: Problem): number {
  return (2 * matched) / Math.max(1, a.length + b.length);
}
