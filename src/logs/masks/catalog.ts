import { Mask } from '../../kernels/text/contract';
import type { MaskId } from '../../text/options';

export interface MaskDefinition extends MaskId {
  /** The kernel's number for it. */
  readonly mask: Mask;
  /** A learned mask's description quotes the files, so show it as plain text and never as markup. */
  readonly description: string;
  /** `auto` leaves it off. */
  readonly isOptIn?: boolean;
}

/** A mask that a comparison could use. */
export interface MaskInfo extends MaskDefinition {
  readonly active: boolean;
  /** `auto` has left it off, everywhere or at some places, since the values are nearly all the same in both files. */
  readonly holdsData?: boolean;
}

/** In the order in which they are shown. The names are public: see docs/reference/masks.md. */
export const BUILT_IN_MASKS: readonly MaskDefinition[] = [
  { mask: Mask.Times, name: 'times', description: 'Dates and times' },
  { mask: Mask.Uuids, name: 'uuids', description: 'UUIDs' },
  { mask: Mask.Hex, name: 'hex', description: 'Hex ids and pointers' },
  { mask: Mask.Addresses, name: 'addresses', description: 'IP addresses and ports' },
  { mask: Mask.Pids, name: 'pids', description: 'Process and thread ids' },
  { mask: Mask.Durations, name: 'durations', description: 'Durations' },
  { mask: Mask.TempPaths, name: 'temp-paths', description: 'Temporary paths' },
  { mask: Mask.Ansi, name: 'ansi', description: 'ANSI colour' },
  { mask: Mask.Progress, name: 'progress', description: 'Progress counters and bars' },
  { mask: Mask.Rates, name: 'rates', description: 'Transfer rates' },
  { mask: Mask.Generated, name: 'generated', description: 'Numbers of generated classes' },
  { mask: Mask.KeyOrder, name: 'key-order', description: 'The order of keys in JSON and logfmt' },
  { mask: Mask.Redraws, name: 'redraws', description: 'Lines that a carriage return overwrites' },
  { mask: Mask.Numbers, name: 'numbers', description: 'All numbers', isOptIn: true },
].map((mask) => ({ kind: 'builtIn', ...mask }));
