// The part of the comparison worker's protocol that is about rows.
import type { Query } from '../../comparison/find/lineSearch';
import type { Folding } from '../../comparison/rows/folds';
import type { Fold } from '../../comparison/rows/rows';
import type { TextRange } from '../../comparison/rows/selection';
import type { PatternOption } from '../../text/options';
import type { Span } from '../../text/spans';
import type { LineRange, LineRef, SideName } from '../../text/sides';

/** A way to name a row. The search for a change starts beside the given row and wraps around. */
export type Position =
  | { readonly row: number }
  | LineRef
  | { readonly change: number }
  | { readonly changeAfter: number }
  | { readonly changeBefore: number }
  /** The cause of a failure, or else the first change. */
  | { readonly opening: true }
  /** The last line of B. */
  | { readonly end: true };

export interface MoveLink {
  /** Shared by all lines of one moved block. */
  readonly id: number;
  /** The block's length in lines of A, edits inside it included. */
  readonly length: number;
  /** Where this very line is in the other side. */
  readonly otherEnd: LineRef;
}

/** `lone` is new in B and gone in A. The kind is `unknown` while the result is cut short, and outside logs. */
export type ChangeKind = 'lone' | 'updated' | 'moved' | 'repeated' | 'unknown';

/** A masked span of a matched line, with what stands there in each side. */
export interface MaskedValue extends Record<SideName, string> {
  readonly span: Span;
  readonly mask: string;
  readonly isNotable: boolean;
}

/** One side's line in a row. All spans are offsets into `text`. */
export interface Cell {
  /** Zero-based. */
  readonly line: number;
  readonly text: string;
  readonly clipped: boolean;
  /** Where the text starts in a long line whose first difference is far from its start. */
  readonly column?: number;
  /** The length of a log line's masked header. */
  readonly header?: number;
  /** Present for a changed line. */
  readonly kind?: ChangeKind;
  /** The line is a new error, or an exception in its trace. */
  readonly isCause?: boolean;
  /** The line is part of a new error's trace, or says that B failed. */
  readonly isInError?: boolean;
  readonly values?: readonly MaskedValue[];
  readonly masked?: readonly Span[];
  /** The words in which a changed line differs from its counterpart, if it has one. */
  readonly differing?: readonly Span[];
  readonly ignored?: boolean;
  /** The line is ignored only because a growing B has not reached it yet. */
  readonly isUnreached?: boolean;
  readonly move?: MoveLink;
}

export interface Row {
  readonly a?: Cell;
  readonly b?: Cell;
  /** The index of the change that the row is part of. Rows of matched or ignored lines have none. */
  readonly change?: number;
  /** A row with a fold has no cells. */
  readonly fold?: Fold;
}

/** How lines are laid out in rows. By default side by side, with nothing folded. */
export interface Presentation {
  readonly inline?: boolean;
  /** Only blocks of new lines count as changes, for stepping and folding. */
  readonly onlyNew?: boolean;
  readonly folding?: Folding;
  /** Overrides `folding`. */
  readonly filter?: Filter;
}

/** Keeps the rows in which a line matches, as far as `prepareFilter` has got. */
export interface Filter {
  readonly query: Query;
  /** Differs for each search, so that rows which were laid out from an unfinished one are laid out again. */
  readonly round: number;
}

export interface RowPage {
  readonly revision: number;
  /** Counts the whole comparison, not this page. */
  readonly rowCount: number;
  readonly changeCount: number;
  /** The row that the position named. */
  readonly target: number;
  /** The row at which the runs diverge for good. */
  readonly divergence?: number;
  /** The row of B's last line. */
  readonly endRow: number;
  readonly firstRow: number;
  readonly rows: readonly Row[];
}

export interface Excerpt extends LineRange {
  readonly text: string;
  /** This side's line at the row of the requested line. */
  readonly focus: number;
}

export interface RowMethods {
  /** The row at a position, and up to `radius` rows above and below it. */
  readRows(position: Position, radius: number, presentation?: Presentation): RowPage;
  /** The original text, unclipped. `undefined` if it is too large to copy. */
  readText(range: TextRange): string | undefined;
  /** Both sides whole if an ordinary diff can take them, or else their lines near `around`. */
  readExcerpts(around: LineRef): Record<SideName, Excerpt>;
  /** A regular expression that matches text like the selection within one line, or like the value at a caret. */
  suggestPattern(option: PatternOption, range: TextRange): Suggestion | undefined;
}

export interface Suggestion {
  readonly pattern: string;
  /** The text that the pattern was derived from. */
  readonly example: string;
}
