export type SideName = 'a' | 'b';

export const SIDE_NAMES: readonly SideName[] = ['a', 'b'];

export interface LineRef {
  readonly side: SideName;
  /** Zero-based. */
  readonly line: number;
}

export interface LineRange {
  readonly start: number;
  readonly endExclusive: number;
}

export function otherSide(side: SideName): SideName {
  return side === 'a' ? 'b' : 'a';
}

export function nthLine({ start, endExclusive }: LineRange, offset: number): number | undefined {
  return start + offset < endExclusive ? start + offset : undefined;
}
