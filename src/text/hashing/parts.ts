// A scan that several threads share. The texts are cut into parts of a fixed size, and a line belongs to the part in
// which it starts. Each thread claims the next part that is free.
import { nextLineStart } from '../lines/lineStart';
import type { TextKernel } from './kernel';
import { scan, textStart, type ScanJob } from './scan';
import type { ScannedChunk } from './splitLines';

/** Plain data, so that it can cross threads. Parts are numbered through all the jobs. */
export interface SharedScan {
  readonly jobs: readonly ScanJob[];
  readonly partSize: number;
  /** How many parts may be scanned ahead of the one that is being used. That bounds the memory. */
  readonly lead: number;
  readonly counters: Int32Array<SharedArrayBuffer>;
  /** A slot for each part of the lead. Arrays of their own would pile up until the next garbage collection. */
  readonly ring: SharedArrayBuffer;
}

type Place = [buffer: SharedArrayBuffer, byteOffset: number, length: number];

/** A line takes 16 bytes of a slot, so this serves lines of 8 bytes or more. */
const SLOT_BYTES_PER_BYTE = 2;

/** Indexes of `counters`. */
const [CLAIMED, USED] = [0, 1];

export function shareScan(jobs: readonly ScanJob[], partSize: number, lead: number): SharedScan {
  const counters = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  const ring = new SharedArrayBuffer(lead * aligned(partSize * SLOT_BYTES_PER_BYTE));
  return { jobs, partSize, lead, counters, ring };
}

/** How many parts the first `jobCount` jobs have, by default all. */
export function partCount({ jobs, partSize }: SharedScan, jobCount = jobs.length): number {
  return jobs.slice(0, jobCount).reduce((count, { store }) => count + Math.ceil(store.size / partSize), 0);
}

/** Nothing if no part is left, or if the next is too far ahead for now. */
export function claimPart(shared: SharedScan): number | undefined {
  const { counters, lead } = shared;
  const end = Math.min(Atomics.load(counters, USED) + lead, partCount(shared));
  for (let part; (part = Atomics.load(counters, CLAIMED)) < end;)
    if (Atomics.compareExchange(counters, CLAIMED, part, part + 1) === part) return part;
  return undefined;
}

/** Claims parts until none is left. Blocks its thread while the next is too far ahead. */
export function* claimParts(shared: SharedScan): Generator<number> {
  const { counters } = shared;
  while (Atomics.load(counters, CLAIMED) < partCount(shared)) {
    const used = Atomics.load(counters, USED);
    const part = claimPart(shared);
    if (part !== undefined) yield part;
    else if (Atomics.load(counters, CLAIMED) < partCount(shared)) Atomics.wait(counters, USED, used);
  }
}

/** For the thread that uses the parts, each time it is through with one. */
export function notePartUsed({ counters }: SharedScan): void {
  Atomics.add(counters, USED, 1);
  Atomics.notify(counters, USED);
}

export function scanPart(kernel: TextKernel, shared: SharedScan, part: number): Iterable<ScannedChunk> {
  const { jobs, partSize } = shared;
  const index = jobs.findIndex((_, at) => part < partCount(shared, at + 1));
  const job = jobs[index];
  const from = (part - partCount(shared, index)) * partSize;
  const end = Math.min(from + partSize, job.store.size);
  const start = from === 0 ? textStart(job) : nextLineStart(job.store, from, end, job.options.strict ?? false);
  return scan(kernel, job, { start, end });
}

/** A part's chunks, valid until the part has been used. They can be posted, and most of their bytes stay in place. */
export function scanPartAhead(kernel: TextKernel, shared: SharedScan, part: number): ScannedChunk[] {
  const { ring, lead } = shared;
  const slotSize = ring.byteLength / lead;
  let next = (part % lead) * slotSize;
  const slotEnd = next + slotSize;
  function keep<Items extends Int32Array | BigUint64Array>(View: new (...at: Place) => Items, items: Items): Items {
    if (next + items.byteLength > slotEnd) return items.slice() as Items;
    new Uint8Array(ring, next).set(new Uint8Array(items.buffer, items.byteOffset, items.byteLength));
    const kept = new View(ring, next, items.length);
    next += aligned(items.byteLength);
    return kept;
  }
  return Array.from(scanPart(kernel, shared, part), ({ position, length, isUtf8, counted, ...chunk }) => ({
    position,
    length,
    isUtf8,
    counted,
    hashes: keep<BigUint64Array>(BigUint64Array, chunk.hashes),
    ends: keep<Int32Array>(Int32Array, chunk.ends),
    templates: keep<Int32Array>(Int32Array, chunk.templates),
  }));
}

function aligned(bytes: number): number {
  return Math.ceil(bytes / BigUint64Array.BYTES_PER_ELEMENT) * BigUint64Array.BYTES_PER_ELEMENT;
}
