/** In the order of the host's BUILT_IN_MASKS. Learned masks are numbered after these. */
export enum Mask {
  None = -1,
  Times,
  Uuids,
  Hex,
  Addresses,
  Pids,
  Durations,
  TempPaths,
  Ansi,
  Numbers,
}

const MAX_MASKS = 256;

const active = memory.data(MAX_MASKS);

export let hasActiveMasks = false;

export function activateMask(mask: Mask): void {
  store<u8>(active + mask, 1);
  hasActiveMasks = true;
}

export function isActive(mask: Mask): bool {
  return mask != Mask.None && load<bool>(active + mask);
}
