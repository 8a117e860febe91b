// The places at which the host has found a mask's values to be data. The mask leaves them as they are.
import { Mask, MAX_EXEMPTIONS } from '../contract';
import { keyPlace, mix } from './place';

/** Four slots for each entry, so that probes are short. */
const SLOTS: u32 = 4 * MAX_EXEMPTIONS;

const table = memory.data(i32(SLOTS * 4), 4);

let hasExemptions = false;

export function exemptPlace(place: u32, mask: Mask): void {
  const entry = entryOf(place, mask);
  store<u32>(slotOf(entry), entry);
  hasExemptions = true;
}

export function forgetExemptions(): void {
  if (hasExemptions) memory.fill(table, 0, SLOTS * 4);
  hasExemptions = false;
}

/** Whether the value at the current place must stay visible, although `mask` matches it. */
export function isExempt(mask: Mask): bool {
  return hasExemptions && load<u32>(slotOf(entryOf(keyPlace, mask))) != 0;
}

/** Never 0, which marks a free slot. */
function entryOf(place: u32, mask: Mask): u32 {
  return mix(place, mask) | 1;
}

function slotOf(entry: u32): usize {
  let index = (entry >> 16) % SLOTS;
  let found = load<u32>(table + index * 4);
  while (found != 0 && found != entry) {
    index = (index + 1) % SLOTS;
    found = load<u32>(table + index * 4);
  }
  return table + index * 4;
}
