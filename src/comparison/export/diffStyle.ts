import type { LineRef } from '../../text/sides';
import type { Hunk } from '../changes/hunks';

/** How a unified diff is written. */
export interface DiffStyle {
  readonly context?: number;
  /** They head the diff as they are, in place of the quoted names. */
  readonly labels?: readonly string[];
  /** A line to stand above the heading. */
  readonly command?: string;
  /** A hunk for which this holds is written only where it lies among others. */
  readonly isMinor?: (hunk: Hunk) => boolean;
  readonly painter?: Painter;
  /** Control codes are written as escapes, for a terminal that would obey them. */
  readonly showsControls?: boolean;
}

/** Colours the lines of a diff, which come without their line ends. It makes a changed line printable too. */
export interface Painter {
  heading(text: string): string;
  range(text: string): string;
  changedLine(hunk: number, line: LineRef, text: string): string;
}
