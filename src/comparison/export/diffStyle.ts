import type { LineRef } from '../../text/sides';
import type { Hunk } from '../changes/hunks';

/** How a unified diff is written. */
export interface DiffStyle {
  readonly context?: number;
  /** Written unquoted in the `---` and `+++` lines, in place of the file names. */
  readonly labels?: readonly string[];
  /** A line to stand above the heading. */
  readonly command?: string;
  /** A minor hunk is written only if it falls in one `@@` section with a hunk that is not minor. */
  readonly isMinor?: (hunk: Hunk) => boolean;
  readonly painter?: Painter;
  /** Control codes are written as escapes, for a terminal that would obey them. */
  readonly showsControls?: boolean;
}

/** Colours the lines of a diff, which come without their line ends. `changedLine` also escapes control codes. */
export interface Painter {
  heading(text: string): string;
  range(text: string): string;
  changedLine(hunk: number, line: LineRef, text: string): string;
}
