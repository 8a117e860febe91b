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
  /** The same for all lines of one moved block. */
  readonly id: number;
  /** Of the block, in lines of A, with the edits inside it. */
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
  readonly isNews: boolean;
}

/** Its spans are offsets into `text`. */
export interface Cell {
  /** Zero-based. */
  readonly line: number;
  readonly text: string;
  readonly clipped: boolean;
  /** Where the text starts in a long line whose first difference is far from its start. */
  readonly column?: number;
  /** The length of a log line's masked header. */
  readonly header?: number;
  /** Of a changed line. */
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
  /** It is ignored only because a growing B has not got there yet. */
  readonly isUnreached?: boolean;
  readonly move?: MoveLink;
}

export interface Row {
  readonly a?: Cell;
  readonly b?: Cell;
  /** The index of the change that the row is part of. Rows of matched or ignored lines have none. */
  readonly change?: number;
  /** In place of cells. */
  readonly fold?: Fold;
}

/** How lines are dealt out to rows. By default side by side, with nothing folded. */
export interface Presentation {
  readonly inline?: boolean;
  /** Only blocks of new lines count as changes, for stepping and folding. */
  readonly onlyNew?: boolean;
  readonly folding?: Folding;
  /** Takes the place of folding. */
  readonly filter?: Filter;
}

/** Keeps the rows in which a line matches, as far as `prepareFilter` has got. */
export interface Filter {
  readonly query: Query;
  /** Goes up each time that the search has got to its end, since the rows are then numbered anew. */
  readonly round: number;
}

export interface RowPage {
  readonly revision: number;
  /** Of the whole comparison. */
  readonly rowCount: number;
  readonly changeCount: number;
  /** The row that the position named. */
  readonly target: number;
  /** The row at which the runs part for good. */
  readonly divergence?: number;
  /** The row of B's last line. */
  readonly endRow: number;
  readonly firstRow: number;
  readonly rows: readonly Row[];
}

export interface Excerpt extends LineRange {
  readonly text: string;
  /** The line of the side that lies beside the one that was asked for. */
  readonly focus: number;
}

export interface RowMethods {
  /** The row at a position, and up to `reach` rows on either side of it. */
  readRows(position: Position, reach: number, presentation?: Presentation): RowPage;
  /** Original text, unclipped. Nothing when there is too much of it to copy. */
  readText(range: TextRange): string | undefined;
  /** Both sides whole, or else their lines around a line: few enough for an ordinary diff. */
  readExcerpts(around: LineRef): Record<SideName, Excerpt>;
  /** A regular expression for the like of some text within one line, or of the value at a caret. */
  suggestPattern(option: PatternOption, range: TextRange): Suggestion | undefined;
}

export interface Suggestion {
  readonly pattern: string;
  /** The text that it was made from. */
  readonly example: string;
}
