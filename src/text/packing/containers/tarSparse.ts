// A sparse file is stored without its holes. GNU tar has four ways to note where the stored parts belong.
import { Damaged, Unsupported } from '../failures';
import type { ChunkReader } from './chunkReader';
import { decimal, type PaxRecords } from './pax';
import { FIELDS, numberIn, TAR_BLOCK_SIZE } from './tarHeader';

/**
 * Where the old GNU format lists parts in a header and in its extension blocks. The byte at `end` says whether another
 * extension block follows.
 */
const OLD_MAP = { header: { start: 386, end: 482 }, extension: { start: 0, end: 504 } };
const OLD_NUMBER_SIZE = 12;

const MAX_PARTS = 4_000_000;
const MAX_DIGITS = 20;
const ZEROS = Buffer.alloc(256 * 1024);

export interface SparseFile {
  readonly size: number;
  /** The offset and the length of each part in turn. Left out if the map is stored at the start of the content. */
  readonly map?: number[];
}

export async function readOldSparse(header: Buffer, reader: ChunkReader): Promise<SparseFile> {
  const map: number[] = [];
  for (let block = header, { start, end } = OLD_MAP.header; ; { start, end } = OLD_MAP.extension) {
    for (let at = start; at < end && block[at] !== 0; at += OLD_NUMBER_SIZE)
      map.push(numberIn(block, [at, OLD_NUMBER_SIZE]));
    checkPartCount(map.length / 2);
    if (block[end] === 0) return { size: numberIn(header, FIELDS.sparseSize), map };
    block = await reader.take(TAR_BLOCK_SIZE);
  }
}

export function paxSparse(records: PaxRecords): SparseFile | undefined {
  const valuesOf = (key: string): Buffer[] => records.get(`GNU.sparse.${key}`) ?? [];
  const size = valuesOf('realsize').at(-1) ?? valuesOf('size').at(-1);
  if (!size) return undefined;
  if (decimal(valuesOf('major').at(-1) ?? '0') > 0) return { size: decimal(size) };
  const numbers =
    valuesOf('map').at(-1)?.toString().split(',') ??
    valuesOf('offset').flatMap((offset, part) => [offset, valuesOf('numbytes')[part]]);
  return { size: decimal(size), map: numbers.map(decimal) };
}

/** The file with its holes filled with zeros. The stored content ends at the reader's position `end`. */
export async function* expanded(file: SparseFile, reader: ChunkReader, end: number): AsyncGenerator<Uint8Array> {
  const map = file.map ?? (await readMap(reader, end));
  let position = 0;
  for (let at = 0; at < map.length; at += 2) {
    const [offset, length] = [map[at], map[at + 1]];
    if (!(offset >= position && offset + length <= file.size && reader.position + length <= end)) throw invalidMap();
    yield* zeros(offset - position);
    yield* reader.stream(length);
    position = offset + length;
  }
  if (reader.position !== end) throw invalidMap();
  yield* zeros(file.size - position);
}

/** Reads the map of sparse format 1.0: one number a line, starting with the count of parts, padded to whole blocks. */
async function readMap(reader: ChunkReader, end: number): Promise<number[]> {
  const numbers: number[] = [];
  for (let rest = ''; numbers.length === 0 || numbers.length <= 2 * numbers[0];) {
    if (reader.position + TAR_BLOCK_SIZE > end || rest.length > MAX_DIGITS) throw invalidMap();
    const lines = (rest + (await reader.take(TAR_BLOCK_SIZE)).toString('latin1')).split('\n');
    rest = lines.pop() ?? '';
    numbers.push(...lines.map(decimal));
    checkPartCount(numbers[0]);
  }
  return numbers.slice(1);
}

function* zeros(length: number): Generator<Uint8Array> {
  for (let left = length; left > 0; left -= ZEROS.length) yield ZEROS.subarray(0, left);
}

function checkPartCount(count: number): void {
  if (count > MAX_PARTS) throw new Unsupported('a sparse file of millions of parts');
}

function invalidMap(): Error {
  return new Damaged('invalid map of a sparse file');
}
