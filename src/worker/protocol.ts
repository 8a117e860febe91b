// What the comparison worker offers. Whatever a method takes or returns is JSON, as it may travel on to the webview.
import type { LineRange, LineRef, SideName } from '../comparison/rows';
import type { Score } from '../comparison/similarity';

export type Activity =
  | { readonly kind: 'reading'; readonly fraction: number }
  | { readonly kind: 'aligning' | 'refining' | 'idle' }
  /** Stopped while reading, so there is no result to keep. */
  | { readonly kind: 'cancelled' }
  | { readonly kind: 'failed'; readonly message: string };

export interface Summary extends Score {
  /** Goes up whenever rows and changes are numbered anew. */
  readonly revision: number;
  readonly changeCount: number;
}

export interface Status {
  readonly activity: Activity;
  /** The best result so far. */
  readonly summary?: Summary;
}

export interface ControlMethods {
  /** Ends the work in hand and keeps the best result so far. */
  stop(): void;
  /** Carries on aligning, with no time limit. */
  refine(): void;
}

/** A way to name a row. The search for a change starts beside the given row and wraps around. */
export type Position =
  { readonly row: number } | LineRef | { readonly changeAfter: number } | { readonly changeBefore: number };

export interface Cell {
  /** Zero-based. */
  readonly line: number;
  readonly text: string;
  readonly clipped: boolean;
}

export interface Row {
  readonly a?: Cell;
  readonly b?: Cell;
  /** The index of the change that the row is part of. Matched rows have none. */
  readonly change?: number;
}

export interface RowPage {
  readonly revision: number;
  /** Of the whole comparison. */
  readonly rowCount: number;
  /** The row that the position named. */
  readonly target: number;
  readonly firstRow: number;
  readonly rows: readonly Row[];
}

export interface RowMethods {
  /** The row at a position, and up to `reach` rows on either side of it. */
  readRows(position: Position, reach: number): RowPage;
}

export interface ChangeMethods {
  /** One side's part of each change that touches a range. It is empty where only the other side has lines. */
  changedLines(side: SideName, range: LineRange): LineRange[];
}

export type WorkerMethods = ControlMethods & RowMethods & ChangeMethods;

export interface LifetimeMethods {
  /** Releases the files. The thread is ended next. */
  close(): Promise<void>;
}

export interface WorkerEvents {
  statusChanged(status: Status): void;
}
