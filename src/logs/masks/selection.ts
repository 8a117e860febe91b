import { InputError } from '../../support/inputError';
import { BUILT_IN_MASKS } from './catalog';

const GROUPS = ['auto', 'none', 'learned'];

/** Learned masks are named after the files, so any such name is accepted and one that is absent does nothing. */
const LEARNED_NAME = /^(column|field|after|any):./;

const OFF_BY_DEFAULT = 'numbers';

/** A list such as `auto,numbers,-hex`. Later entries win, and a list that starts by switching one off starts from `auto`. */
export class MaskSelection {
  private readonly entries: readonly { name: string; isOn: boolean }[];

  constructor(list: readonly string[] = ['auto']) {
    const full = list[0]?.startsWith('-') ? ['auto', ...list] : list;
    this.entries = full.map((entry) => ({ name: entry.replace(/^-/, ''), isOn: !entry.startsWith('-') }));
    const known = [...GROUPS, ...BUILT_IN_MASKS.map(({ name }) => name)];
    const unknown = this.entries.find(({ name }) => !known.includes(name) && !LEARNED_NAME.test(name));
    if (unknown) throw new InputError(`There is no mask named '${unknown.name}'. Choose from ${known.join(', ')}.`);
  }

  get isAutomatic(): boolean {
    return this.entries.some(({ name }) => name === 'auto');
  }

  get asksForLearned(): boolean {
    return this.entries.some(({ name }) => name === 'learned' || LEARNED_NAME.test(name));
  }

  includes(mask: string, isLog: boolean): boolean {
    let isIncluded = false;
    for (const { name, isOn } of this.entries) {
      if (name === 'none') isIncluded = false;
      const isCovered =
        name === 'auto' ? isLog && mask !== OFF_BY_DEFAULT : name === 'learned' && LEARNED_NAME.test(mask);
      if (isCovered || name === mask) isIncluded = isOn;
    }
    return isIncluded;
  }
}
