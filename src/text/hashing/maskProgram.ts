import type { Mask } from '../../kernels/text/contract';
import type { TextKernel } from './kernel';

/** A learned rule. It masks the words at one place, a hash of where a word stands. See `learnPlace` in the kernel. */
export interface Rule {
  readonly place: number;
  readonly mask: Mask;
  readonly letters: number;
  readonly isToken: boolean;
}

/** The place of a key whose values an active mask leaves alone, because they are data and not noise. */
export interface Exemption {
  readonly place: number;
  readonly mask: Mask;
}

/** The masks in the form that the kernel loads. Plain data, so that it can cross threads. */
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
