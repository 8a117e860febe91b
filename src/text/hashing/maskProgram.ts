import type { Mask } from '../../kernels/text/contract';
import type { TextKernel } from './kernel';

/** A place that carries noise. See `learnPlace` in the kernel. */
export interface Rule {
  readonly place: number;
  readonly mask: Mask;
  readonly letters: number;
  readonly isToken: boolean;
}

/** What the kernel must know to mask. Plain data, so that it can cross threads. */
export interface MaskProgram {
  readonly active: readonly Mask[];
  readonly rules: readonly Rule[];
}

/** Replaces whatever masks the kernel had. */
export function loadMasks(kernel: TextKernel, { active, rules }: MaskProgram): void {
  kernel.deactivateMasks();
  kernel.forgetPlaces();
  for (const mask of active) kernel.activateMask(mask);
  for (const { place, mask, letters, isToken } of rules) kernel.learnPlace(place, mask, letters, Number(isToken));
}
