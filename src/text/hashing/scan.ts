import { Mask, Splitting, Whitespace } from '../../kernels/text/contract';
import { startsWith, type ByteStore } from '../sources/byteStore';
import type { TextKernel } from './kernel';
import { loadMasks, type MaskProgram } from './maskProgram';
import type { TextOptions, WhitespaceMode } from '../options';
import { withoutOverwrittenLines } from './redraws';
import { needsRewriting, rewriteLines } from './rewriteLines';
import { splitLines, UTF8_BOM, type ByteRange, type ScannedChunk } from './splitLines';

const KERNEL_WHITESPACE: Record<WhitespaceMode, Whitespace> = {
  keep: Whitespace.Keep,
  trim: Whitespace.Trim,
  collapse: Whitespace.Collapse,
  ignore: Whitespace.Ignore,
};

/** Plain data, so that it can cross threads. */
export interface ScanJob {
  readonly store: ByteStore;
  readonly options: TextOptions;
  readonly masks?: MaskProgram;
  /** Hashes can be compared only if they were made with the same key. */
  readonly key: Uint8Array;
  /** For tests of chunk boundaries. At least 4, and at most the kernel's own size, which is the default. */
  readonly chunkSize?: number;
}

/** The offset of the first line. */
export function textStart({ store, options }: ScanJob): number {
  return startsWith(store, UTF8_BOM) && !options.strict ? UTF8_BOM.length : 0;
}

/** Splits a range of a store into lines and hashes them. The default range is the whole text. */
export function* scan(
  kernel: TextKernel,
  job: ScanJob,
  range: ByteRange = { start: textStart(job), end: job.store.size },
): Generator<ScannedChunk> {
  const { store, key } = job;
  const { strict = false, whitespace = 'keep' } = job.options;
  new Uint8Array(kernel.memory.buffer, kernel.KEY.value, kernel.KEY_SIZE.value).set(key);
  kernel.setWhitespaceMode(strict ? Whitespace.Keep : KERNEL_WHITESPACE[whitespace]);
  if (job.masks) loadMasks(kernel, job.masks);

  const splitting = strict ? Splitting.Strict : Splitting.Any;
  const chunks = needsRewriting(job.options)
    ? rewriteLines(kernel, store, range, job.options)
    : splitLines(kernel, { store, ...range, splitting, chunkSize: job.chunkSize });
  yield* job.masks?.active.includes(Mask.Redraws) ? withoutOverwrittenLines(chunks, store) : chunks;
}
