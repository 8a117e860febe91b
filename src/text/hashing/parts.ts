// A scan that several threads share. The texts are cut into parts of a fixed size, and a line belongs to the part in
// which it starts. Each thread claims the next free part, and leaves its hashes in a ring buffer in shared memory. One
// thread, the reader, consumes the parts in order, so the symbols are the same on any number of threads.
import { nextLineStart } from '../lines/lineStart';
import type { TextKernel } from './kernel';
import { scan, textStart, type ScanJob } from './scan';
import type { ScannedChunk } from './splitLines';

/** Plain data, so that it can cross threads. Parts are numbered consecutively across the jobs. */
export interface SharedScan {
  readonly jobs: readonly ScanJob[];
  readonly partSize: number;
  /** How many parts may be claimed, counting from the one that the reader consumes. This bounds the memory. */
  readonly lookahead: number;
  readonly counters: Int32Array<SharedArrayBuffer>;
  /** A slot for each of those parts. Separately allocated arrays would pile up until the next garbage collection. */
  readonly ring: SharedArrayBuffer;
}

type ViewArguments = [buffer: SharedArrayBuffer, byteOffset: number, length: number];

/** A line takes 16 bytes of a slot, so a part fits if its lines average 8 bytes or more. */
const SLOT_BYTES_PER_BYTE = 2;

/** Indexes into `counters`: how many parts have been claimed, and how many the reader has consumed. */
const [CLAIMED, CONSUMED] = [0, 1];

export function shareScan(jobs: readonly ScanJob[], partSize: number, lookahead: number): SharedScan {
  const counters = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  const ring = new SharedArrayBuffer(lookahead * aligned(partSize * SLOT_BYTES_PER_BYTE));
  return { jobs, partSize, lookahead, counters, ring };
}

/** How many parts the first `jobCount` jobs have, by default all. */
export function partCount({ jobs, partSize }: SharedScan, jobCount = jobs.length): number {
  return jobs.slice(0, jobCount).reduce((count, { store }) => count + Math.ceil(store.size / partSize), 0);
}

/** Claims the next free part. Undefined if none is left, or if it is still too far ahead of the reader. */
export function claimPart(shared: SharedScan): number | undefined {
  const { counters, lookahead } = shared;
  const end = Math.min(Atomics.load(counters, CONSUMED) + lookahead, partCount(shared));
  for (let part; (part = Atomics.load(counters, CLAIMED)) < end;)
    if (Atomics.compareExchange(counters, CLAIMED, part, part + 1) === part) return part;
  return undefined;
}

/** Claims parts until none is left. Blocks the thread while the next part is too far ahead of the reader. */
export function* claimParts(shared: SharedScan): Generator<number> {
  const { counters } = shared;
  while (Atomics.load(counters, CLAIMED) < partCount(shared)) {
    const consumed = Atomics.load(counters, CONSUMED);
    const part = claimPart(shared);
    if (part !== undefined) yield part;
    else if (Atomics.load(counters, CLAIMED) < partCount(shared)) Atomics.wait(counters, CONSUMED, consumed);
  }
}

/** The reader calls this after it has consumed a part, which frees the part's slot. */
export function notePartConsumed({ counters }: SharedScan): void {
  Atomics.add(counters, CONSUMED, 1);
  Atomics.notify(counters, CONSUMED);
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

/**
 * Scans a part into its slot of the ring, so that posting the chunks copies little. They are valid until the part has
 * been consumed. Arrays that do not fit in the slot are allocated separately.
 */
export function scanPartAhead(kernel: TextKernel, shared: SharedScan, part: number): ScannedChunk[] {
  const { ring, lookahead } = shared;
  const slotSize = ring.byteLength / lookahead;
  let next = (part % lookahead) * slotSize;
  const slotEnd = next + slotSize;
  function copyToSlot<Items extends Int32Array | BigUint64Array>(
    View: new (...at: ViewArguments) => Items,
    items: Items,
  ): Items {
    if (next + items.byteLength > slotEnd) return items.slice() as Items;
    new Uint8Array(ring, next).set(new Uint8Array(items.buffer, items.byteOffset, items.byteLength));
    const view = new View(ring, next, items.length);
    next += aligned(items.byteLength);
    return view;
  }
  return Array.from(scanPart(kernel, shared, part), ({ position, length, isUtf8, counted, ...chunk }) => ({
    position,
    length,
    isUtf8,
    counted,
    hashes: copyToSlot<BigUint64Array>(BigUint64Array, chunk.hashes),
    ends: copyToSlot<Int32Array>(Int32Array, chunk.ends),
    templates: copyToSlot<Int32Array>(Int32Array, chunk.templates),
  }));
}

function aligned(bytes: number): number {
  return Math.ceil(bytes / BigUint64Array.BYTES_PER_ELEMENT) * BigUint64Array.BYTES_PER_ELEMENT;
}
