/** In the order of the kernel's `Mask`. The names are public: see docs/masks.md. */
export const BUILT_IN_MASKS = [
  { name: 'times', description: 'Dates and times' },
  { name: 'uuids', description: 'UUIDs' },
  { name: 'hex', description: 'Hex ids and pointers' },
  { name: 'addresses', description: 'IP addresses and ports' },
  { name: 'pids', description: 'Process and thread ids' },
  { name: 'durations', description: 'Durations' },
  { name: 'temp-paths', description: 'Temporary paths' },
  { name: 'ansi', description: 'ANSI colour' },
  { name: 'numbers', description: 'All numbers' },
] as const;

/** A mask that a comparison could use. */
export interface MaskInfo {
  readonly name: string;
  /** For a learned mask it quotes the files, so show it as text. */
  readonly description: string;
  readonly learned: boolean;
  readonly active: boolean;
}

/** The kernel's number for a built-in mask. */
export function maskNumber(name: (typeof BUILT_IN_MASKS)[number]['name']): number {
  return BUILT_IN_MASKS.findIndex((mask) => mask.name === name);
}
