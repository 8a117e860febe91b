// The kernel's memories are reused, since each reserves about 10 GB of address space until it is collected, and
// desktop VS Code has room for only about 120.
import { Lease } from './lease';

/** All that a thread needs to work on a problem in the kernel. Plain data, so that it can cross threads. */
export interface KernelMemory {
  readonly memory: WebAssembly.Memory;
  /** The cells of a `Lease`. */
  readonly lease: Int32Array;
  readonly rows: number;
  readonly columns: number;
  readonly alphabetSize: number;
}

/** In pages: all that 32 bits can address. Pages that are never touched cost nothing. */
const MEMORY_LIMITS = { initial: 1, maximum: 1 << 16, shared: true };

/** A memory cannot shrink, so a spare larger than this is held weakly, for the garbage collector to free. */
const MAX_KEPT_BYTES = 32 << 20;
/** A weakly held spare is reused only by a problem that needs this share of it, so small ones do not keep it alive. */
const MIN_NEEDED_SHARE = 1 / 4;
/** An aligner works on at most this many problems at once: its own, and those that it derives. */
const MAX_SPARES = 3;

/** Roughly what `layOut` in the kernel takes. */
const BYTES_PER = { row: 5, column: 16, symbol: 2 };

type Spare = Pick<WeakRef<WebAssembly.Memory>, 'deref'>;

/** Memories that are free for reuse, the most recent first. */
let spares: Spare[] = [];
/** What the innermost `withKernelMemories` has taken so far. */
let taken: KernelMemory[] | undefined;

/**
 * The memories that `work` takes become spares when it ends. So it must not be asynchronous, and neither its strips nor
 * a view of their memory may outlive it.
 */
export function withKernelMemories<Result>(work: () => Result): Result {
  const outer = taken;
  const own: KernelMemory[] = (taken = []);
  try {
    return work();
  } finally {
    taken = outer;
    for (const { memory, lease } of own) if (new Lease(lease).end()) addSpare(memory);
  }
}

/** A memory that may hold an earlier problem's data. One taken outside `withKernelMemories` is never reused. */
export function takeMemory(rows: number, columns: number, alphabetSize: number): KernelMemory {
  const spare = takeSpare(rows * BYTES_PER.row + columns * BYTES_PER.column + alphabetSize * BYTES_PER.symbol);
  const memory = spare ?? new WebAssembly.Memory(MEMORY_LIMITS);
  const shared = { memory, lease: Lease.start(spare !== undefined).cells, rows, columns, alphabetSize };
  taken?.push(shared);
  return shared;
}

/** Takes the spare that is nearest in size. */
function takeSpare(neededBytes: number): WebAssembly.Memory | undefined {
  const distance = ({ buffer }: WebAssembly.Memory): number => Math.abs(buffer.byteLength - neededBytes);
  const nearest = spares
    .flatMap((spare) => spare.deref() ?? [])
    .filter(({ buffer }) => buffer.byteLength <= Math.max(MAX_KEPT_BYTES, neededBytes / MIN_NEEDED_SHARE))
    .sort((one, other) => distance(one) - distance(other))
    .at(0);
  spares = spares.filter((spare) => spare.deref() && spare.deref() !== nearest);
  return nearest;
}

function addSpare(memory: WebAssembly.Memory): void {
  const spare: Spare = memory.buffer.byteLength > MAX_KEPT_BYTES ? new WeakRef(memory) : holding(memory);
  spares = [spare, ...spares].slice(0, MAX_SPARES);
}

function holding(memory: WebAssembly.Memory): Spare {
  return { deref: () => memory };
}
