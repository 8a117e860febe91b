// Compares a sample of two files under other options. It hashes as a comparison does, so what it finds holds there.
import { createAligner } from '../../lcs/aligner';
import type { Problem } from '../../lcs/alignment';
import { withReadersKernel } from '../../logs/masks/words';
import type { MaskProgram } from '../../text/hashing/maskProgram';
import { scan } from '../../text/hashing/scan';
import type { TextFile } from '../../text/lines/textFile';
import type { TextOptions } from '../../text/options';
import { readBytes, type ByteStore } from '../../text/sources/byteStore';
import { budgetFor } from '../budgetFor';
import { createHashKey } from '../../text/hashing/hashKey';

/** A sample has at most so many lines and bytes of each file, in so many windows from its start to its end. */
const MAX_LINES = 2000;
const MAX_BYTES = 256 * 1024;
const WINDOWS = 4;

export type Sample = readonly [a: ByteStore, b: ByteStore];

/** What makes two lines equal. */
export interface Equality {
  readonly options: TextOptions;
  readonly masks: MaskProgram;
}

/** The same share of each file, so that the sample's similarity stands for theirs. */
export function sampleOf(a: TextFile, b: TextFile): Sample {
  const limits = [a, b].flatMap((file) => [MAX_LINES / file.lineCount, MAX_BYTES / file.offsetOf(file.lineCount)]);
  const share = Math.min(1, ...limits);
  return [windowsOf(a, share), windowsOf(b, share)];
}

function windowsOf(file: TextFile, share: number): ByteStore {
  const { store } = file.lend();
  const count = share === 1 ? 1 : WINDOWS;
  const lines = Math.floor((file.lineCount * share) / count);
  const windows = Array.from({ length: count }, (_, index) => {
    const first = Math.floor(((file.lineCount - lines) * index) / (WINDOWS - 1));
    const start = file.offsetOf(first);
    let end = first + lines;
    // Lines are never cut, as their starts alone might be equal.
    while (file.offsetOf(end) - start > MAX_BYTES) end--;
    return readBytes(store, start, Buffer.allocUnsafe(file.offsetOf(end) - start));
  });
  const bytes = Buffer.concat(windows);
  return { name: file.name, size: bytes.length, bytes };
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

export function shareOf(matched: number, { a, b }: Problem): number {
  return (2 * matched) / Math.max(1, a.length + b.length);
}
