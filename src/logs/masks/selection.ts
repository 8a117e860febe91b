import type { MaskEntry } from '../../text/options';
import type { MaskDefinition } from './catalog';
import { checkMaskNames } from './names';

export const AUTOMATIC_MASKS: MaskEntry = { kind: 'auto', active: true };

/** Which masks a list switches on. Later entries win, and a list that starts by switching off starts from `auto`. */
export class MaskSelection {
  private readonly entries: readonly MaskEntry[];

  constructor(entries: readonly MaskEntry[] = [AUTOMATIC_MASKS]) {
    checkMaskNames(entries);
    this.entries = entries[0]?.active === false ? [AUTOMATIC_MASKS, ...entries] : entries;
  }

  get isAutomatic(): boolean {
    return this.entries.some(({ kind }) => kind === 'auto');
  }

  get asksForLearned(): boolean {
    return this.entries.some(({ kind }) => kind === 'allLearned' || kind === 'learned');
  }

  /** `suits` tells whether the files call for the mask. */
  includes(mask: MaskDefinition, suits: boolean): boolean {
    const last = this.entries.findLast((entry) => covers(entry, mask, suits));
    return last !== undefined && last.kind !== 'none' && last.active;
  }
}

function covers(entry: MaskEntry, mask: MaskDefinition, suits: boolean): boolean {
  switch (entry.kind) {
    case 'none':
      return true;
    case 'auto':
      return suits && !mask.isOptIn;
    case 'allLearned':
      return mask.kind === 'learned';
    default:
      return entry.kind === mask.kind && entry.name === mask.name;
  }
}
