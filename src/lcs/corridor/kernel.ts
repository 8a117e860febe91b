import { instantiateKernel } from '../../dist';
import { Lease } from './lease';
import type { KernelMemory } from './memoryPool';

type Address = 'a' | 'b' | 'edges' | 'ranges' | 'rangesEnd' | 'borrows' | 'rises' | 'steps';
type Size = 'edgesBytes' | 'columnsLeft' | 'STEPS_BYTES' | 'HISTORY_ROWS';

/** The exports of src/kernels/lcs, where each is described. */
export interface Kernel extends Record<Address | Size, { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  reserve(rows: number, columns: number, alphabetSize: number, workspace: number): boolean;
  clearWorkspace(): void;
  shareBorrows(): void;
  openStrip(start: number, end: number): void;
  advance(start: number, end: number, keepsHistory: boolean): void;
  countSteps(): number;
  packRises(start: number, end: number, target: number): void;
  unpackRises(start: number, end: number): void;
  walk(start: number, end: number): number;
  clearRanges(endColumn: number): void;
}

/** Each thread needs a workspace of its own. Undefined if the memory has no room for that one. */
export function openKernel(
  { memory, lease, rows, columns, alphabetSize }: KernelMemory,
  workspace: number,
): Kernel | undefined {
  const kernel = instantiateKernel<Kernel>('lcs', memory);
  if (!kernel.reserve(rows, columns, alphabetSize, workspace)) return undefined;
  if (new Lease(lease).claimDirty(workspace)) kernel.clearWorkspace();
  return kernel;
}

/** Addresses from 2 GB up come out of WebAssembly as negative numbers. */
export function addressOf(kernel: Kernel, name: Address): number {
  return kernel[name].value >>> 0;
}
