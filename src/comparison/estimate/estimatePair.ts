import { Random } from '../../support/random';
import { estimateSimilarity } from '../../lcs/papers/ulam/estimate';
import { chosenEncoding } from '../../text/encodings/codePages';
import { sniffEncoding } from '../../text/encodings/sniff';
import { archiveFormatOf, compressionOf } from '../../text/packing/magic';
import { createHashKey } from '../../text/hashing/hashKey';
import { createTextKernel } from '../../text/hashing/kernel';
import { chooseMasks } from '../../logs/masks/masks';
import { loadMasks } from '../../text/hashing/maskProgram';
import type { TextOptions } from '../../text/options';
import { compilePatterns } from '../../text/patterns';
import { CannotSample, SampledFile } from './sampledFile';
import { SampledLines, type LineHasher } from './sampledLines';
import { scan } from '../../text/hashing/scan';
import type { Source } from '../../text/sources/source';

/** Plain data, so that it can cross threads. */
export interface EstimateRequest {
  readonly a: Source;
  readonly b: Source;
  readonly text: TextOptions;
  readonly seed: number;
  /** Fewer draws give a rougher figure sooner. */
  readonly maxDraws?: number;
}

/** `bytesRead` counts every read of either file, those that choose the masks included. */
export type Estimate = { readonly bytesRead: number } & (
  { readonly similarity: number; readonly reason: null } | { readonly similarity: null; readonly reason: string }
);

/** Estimates the similarity of two files from a sample, or says why it cannot. Bad input throws an `InputError`. */
export function estimatePair(request: EstimateRequest): Estimate {
  compilePatterns(request.text);
  chosenEncoding(request.text.encoding);
  const files: SampledFile[] = [];
  const bytesRead = (): number => files.reduce((sum, file) => sum + file.bytesRead, 0);
  try {
    for (const source of [request.a, request.b]) files.push(new SampledFile(source));
    return { similarity: sampleFiles(files, request), bytesRead: bytesRead(), reason: null };
  } catch (error) {
    if (!(error instanceof CannotSample)) throw error;
    return { similarity: null, bytesRead: bytesRead(), reason: error.message };
  } finally {
    for (const file of files) file.close();
  }
}

function sampleFiles(files: readonly SampledFile[], { text, seed, maxDraws }: EstimateRequest): number {
  const { strict = false } = text;
  if (text.split && !strict) throw new CannotSample('Lines that are to be split can only be read from start to end.');
  for (const file of files) requirePlainText(file, strict);
  const hash = createHasher(files, text);
  const [a, b] = files.map((file) => new SampledLines(file, hash, strict));
  const similarity = estimateSimilarity(a, b, new Random(seed), maxDraws);
  if (similarity === undefined) throw new CannotSample('Lines repeat too often for a sample to tell.');
  // The sample is not decoded, so the estimate is valid only if both sides have the same encoding.
  if (!strict && a.seen.otherBytes !== b.seen.otherBytes && (a.seen.otherBytes ? b : a).seen.utf8)
    throw new CannotSample('The files seem to be in different encodings.');
  return similarity;
}

function requirePlainText({ name, store }: SampledFile, strict: boolean): void {
  const compression = compressionOf(store);
  if (compression)
    throw new CannotSample(`${name} is compressed with ${compression}, so it can only be read from start to end.`);
  const format = archiveFormatOf(store);
  if (format) throw new CannotSample(`${name} is a ${format} archive, so it has to be unpacked as a whole.`);
  const encoding = sniffEncoding(store);
  if (encoding && !strict) throw new CannotSample(`${name} is in ${encoding}, which has to be converted as a whole.`);
}

function createHasher([a, b]: readonly SampledFile[], options: TextOptions): LineHasher {
  const kernel = createTextKernel();
  const key = createHashKey(kernel);
  loadMasks(kernel, chooseMasks([a.store, b.store], options).program);
  return (bytes) =>
    scan(kernel, { store: { name: `${a.name} or ${b.name}`, size: bytes.length, bytes }, options, key });
}
