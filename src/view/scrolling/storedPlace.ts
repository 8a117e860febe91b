import { SIDE_NAMES, type LineRef } from '../../text/sides';

/** A line, and how far below the top edge it is. Part of a stored panel, and so of its format version. */
export interface StoredPlace extends LineRef {
  readonly rowsFromTop: number;
}

export function readPlace(stored: unknown): StoredPlace | undefined {
  const { side, line, rowsFromTop } = (stored as { place?: Record<string, unknown> } | undefined)?.place ?? {};
  const known = SIDE_NAMES.find((name) => name === side);
  return known && typeof line === 'number' && typeof rowsFromTop === 'number'
    ? { side: known, line, rowsFromTop }
    : undefined;
}
