import type { Mask } from '../../kernels/text/contract';
import type { TextKernel } from './kernel';

/** A place that carries noise. See `learnPlace` in the kernel. */
export interface Rule {
  readonly place: number;
  readonly mask: Mask;
  readonly letters: number;
  readonly isToken: boolean;
}

/** A place, by its key, at which an active mask leaves the values, since they are data. */
export interface Exemption {
  readonly place: number;
  readonly mask: Mask;
}

/** What the kernel must know to mask. Plain data, so that it can cross threads. */
export interface MaskProgram {
  readonly active: readonly Mask[];
  readonly rules: readonly Rule[];
  readonly exemptions?: readonly Exemption[];
}

/** Replaces whatever masks the kernel had. */
export function loadMasks(kernel: TextKernel, { active, rules, exemptions = [] }: MaskProgram): void {
  kernel.deactivateMasks();
  kernel.forgetPlaces();
  kernel.forgetExemptions();
  for (const mask of active) kernel.activateMask(mask);
  for (const { place, mask, letters, isToken } of rules) kernel.learnPlace(place, mask, letters, Number(isToken));
  for (const { place, mask } of exemptions) kernel.exemptPlace(place, mask);
}
