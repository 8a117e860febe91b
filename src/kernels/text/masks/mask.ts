// Which masks are switched on.
import { Mask, MAX_MASKS } from '../contract';

const active = memory.data(MAX_MASKS);

export let hasActiveMasks = false;

export function activateMask(mask: Mask): void {
  store<u8>(active + mask, 1);
  hasActiveMasks = true;
}

export function deactivateMasks(): void {
  memory.fill(active, 0, MAX_MASKS);
  hasActiveMasks = false;
}

export function isActive(mask: Mask): bool {
  return mask != Mask.None && load<bool>(active + mask);
}
