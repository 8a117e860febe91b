// What a panel keeps over a reload of the window. Every later release must still read each version of it.
import { SIDE_NAMES } from '../../text/sides';
import { MASK_KINDS, type MaskChoice } from '../../view/protocol';
import type { Side, Sides } from '../session/side';

/** Everything needed to open a comparison again. */
export interface SessionSpec {
  readonly sides: Sides;
  readonly switches: readonly MaskChoice[];
  readonly follows?: boolean;
  /** Good runs in addition to A. */
  readonly goodRuns?: readonly Side[];
}

const VERSION = 1;

/** In characters. VS Code writes the whole state out whenever the reader's place changes. */
const MAX_STORED_TEXT = 1_000_000;

/** JSON, to which the view adds the reader's `place`, `layout` and `tab`. A field that is missing has its default. */
export function storeSpec({ sides, switches, follows, goodRuns = [] }: SessionSpec): object {
  return {
    version: VERSION,
    sides: { a: storeSide(sides.a), b: storeSide(sides.b) },
    switches,
    ...(follows && { follows }),
    ...(goodRuns.length > 0 && { goodRuns: goodRuns.filter(canBeStored) }),
  };
}

function storeSide(side: Side): object {
  return canBeStored(side) ? side : { kind: 'dropped' };
}

function canBeStored(side: Side): boolean {
  return side.kind !== 'text' || side.text.length <= MAX_STORED_TEXT;
}

/** Throws, with the reason, if the comparison cannot be opened again. */
export function readSpec(stored: unknown): SessionSpec {
  const { version, sides, switches, follows, goodRuns } = fieldsOf(stored);
  if (typeof version === 'number' && version > VERSION) throw new Error('A newer release has stored it.');
  const [a, b] = SIDE_NAMES.map((name) => readSide(fieldsOf(sides)[name]));
  return {
    sides: { a, b },
    switches: Array.isArray(switches) ? switches.filter(isSwitch) : [],
    ...(follows === true && { follows }),
    ...(Array.isArray(goodRuns) && { goodRuns: goodRuns.map(readSide) }),
  };
}

function readSide(stored: unknown): Side {
  const { kind, uri, entry, name, text, parts } = fieldsOf(stored);
  if ((kind === 'document' || kind === 'saved') && typeof uri === 'string') return { kind, uri };
  if (kind === 'entry' && typeof uri === 'string' && typeof entry === 'string') return { kind, uri, entry };
  if (kind === 'parts' && typeof name === 'string' && Array.isArray(parts) && parts.length > 0)
    return { kind, name, parts: parts.map(readSide) };
  if (kind === 'text' && typeof name === 'string' && typeof text === 'string') return { kind, name, text };
  throw new Error(kind === 'dropped' ? 'Its text was in no file, and too long to keep.' : 'Its sides were not stored.');
}

function isSwitch(stored: unknown): stored is MaskChoice {
  const { kind, name, active } = fieldsOf(stored);
  return MASK_KINDS.some((known) => known === kind) && typeof name === 'string' && typeof active === 'boolean';
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value) as Record<string, unknown>;
}
