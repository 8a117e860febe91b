import type { TextKernel } from './kernel';

/** A place that carries noise. See `learnPlace` in the kernel. */
export interface Rule {
  readonly place: number;
  readonly mask: number;
  readonly letters: number;
  readonly isToken: boolean;
}

/** What the kernel must know to mask. Plain data, so that it can cross threads. */
export interface MaskProgram {
  /** Masks are numbered in the order of their list: the built-in ones, then the learned. */
  readonly active: readonly number[];
  readonly rules: readonly Rule[];
}

/** The kernel's limits. */
export const MAX_MASKS = 256;
export const MAX_RULES = 1024;
export const ANY_LENGTH = 255;

export const NO_MASK = -1;

export function loadMasks(kernel: TextKernel, { active, rules }: MaskProgram): void {
  for (const mask of active) kernel.activateMask(mask);
  for (const { place, mask, letters, isToken } of rules) kernel.learnPlace(place, mask, letters, Number(isToken));
}
