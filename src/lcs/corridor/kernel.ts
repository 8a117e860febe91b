import { instantiateKernel } from '../../dist';

type Address = 'a' | 'b' | 'edges' | 'runs' | 'runsEnd' | 'borrows' | 'rises' | 'steps';
type Size = 'edgesBytes' | 'columnsLeft' | 'STEPS_BYTES' | 'HISTORY_ROWS';

/** The exports of src/kernels/lcs, where each is described. */
export interface Kernel extends Record<Address | Size, { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  reserve(rows: number, columns: number, alphabetSize: number, workspace: number): boolean;
  shareBorrows(): void;
  openStrip(start: number, end: number): void;
  advance(start: number, end: number, keepsHistory: boolean): void;
  countSteps(): number;
  packRises(start: number, end: number, target: number): void;
  unpackRises(start: number, end: number): void;
  walk(start: number, end: number): number;
  clearRuns(endColumn: number): void;
}

/** All that a thread needs to work on a problem in the kernel. Plain data, so that it can cross threads. */
export interface KernelMemory {
  readonly memory: WebAssembly.Memory;
  readonly rows: number;
  readonly columns: number;
  readonly alphabetSize: number;
}

/** In pages: all that 32 bits can address. Pages that are never touched cost nothing. */
const MEMORY_LIMITS = { initial: 1, maximum: 1 << 16, shared: true };

export function createMemory(rows: number, columns: number, alphabetSize: number): KernelMemory {
  return { memory: new WebAssembly.Memory(MEMORY_LIMITS), rows, columns, alphabetSize };
}

/** Each thread needs a workspace of its own. Undefined if the memory has no room for that one. */
export function openKernel(
  { memory, rows, columns, alphabetSize }: KernelMemory,
  workspace: number,
): Kernel | undefined {
  const kernel = instantiateKernel<Kernel>('lcs', memory);
  return kernel.reserve(rows, columns, alphabetSize, workspace) ? kernel : undefined;
}

/** Addresses from 2 GB up come out of WebAssembly as negative numbers. */
export function addressOf(kernel: Kernel, name: Address): number {
  return kernel[name].value >>> 0;
}
