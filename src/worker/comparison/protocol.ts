// What the comparison worker offers. Whatever a method takes or returns is JSON, as it may travel on to the webview.
import type { AlignmentMap, Area } from '../../comparison/map/alignmentMap';
import type { FormatName } from '../../comparison/export/formats';
import type { Folding } from '../../comparison/rows/folds';
import type { MessageReport } from '../../logs/messages/message';
import type { Overview } from '../../comparison/rows/overview';
import type { Progress } from '../../comparison/progress';
import type { Fold } from '../../comparison/rows/rows';
import type { Match, Query, SearchStep } from '../../comparison/find/lineSearch';
import type { TextRange } from '../../comparison/rows/selection';
import type { LineRange, LineRef, SideName } from '../../text/sides';
import type { Score } from '../../comparison/similarity';
import type { Span } from '../../text/patterns';
import type { MaskInfo } from '../../logs/masks/catalog';

export type Activity =
  | { readonly kind: 'reading'; readonly fraction: number }
  | { readonly kind: 'aligning' | 'idle' }
  /** There is no progress until the pace has been measured. */
  | { readonly kind: 'refining'; readonly progress?: Progress }
  /** Stopped while reading, so there is no result to keep. */
  | { readonly kind: 'cancelled' }
  | { readonly kind: 'failed'; readonly message: string };

export interface Summary extends Score {
  /** Goes up whenever rows and changes are numbered anew. */
  readonly revision: number;
  readonly changeCount: number;
  /** `linesA` and `linesB` leave these out. */
  readonly ignoredLines: Readonly<Record<SideName, number>>;
  /** The change at which the runs part for good, if they do. A result that is cut short cannot tell. */
  readonly divergence?: number;
  /** In a log that fails, the line of B within that change at which the failure starts. */
  readonly failureLine?: number;
  readonly lacksGuarantee?: boolean;
}

/** What reading the two sides has found out. */
export interface Input {
  readonly masks: readonly MaskInfo[];
  /** Sentences on encodings and line ends. */
  readonly notes: readonly string[];
}

export interface Status {
  readonly activity: Activity;
  readonly input?: Input;
  /** The best result so far. */
  readonly summary?: Summary;
  /** The similarity of huge files by a sample, from 0 to 1. Only while work is in hand and there is no summary. */
  readonly estimate?: number;
  /** Trouble that costs the reader no result, for the log. */
  readonly warning?: string;
}

export interface ControlMethods {
  /** Ends the work in hand and keeps the best result so far. */
  stop(): void;
  /** Carries on aligning, with no time limit. */
  refine(): void;
}

/** A way to name a row. The search for a change starts beside the given row and wraps around. */
export type Position =
  | { readonly row: number }
  | LineRef
  | { readonly change: number }
  | { readonly changeAfter: number }
  | { readonly changeBefore: number };

export interface MoveLink {
  /** The same for all lines of one moved block. */
  readonly id: number;
  /** Of the block, in lines of A, with the edits inside it. */
  readonly length: number;
  /** Where this very line is in the other side. */
  readonly otherEnd: LineRef;
}

export interface Cell {
  /** Zero-based. */
  readonly line: number;
  readonly text: string;
  readonly clipped: boolean;
  readonly masked?: readonly Span[];
  /** The words in which a changed line differs from its counterpart, if it has one. */
  readonly differing?: readonly Span[];
  readonly ignored?: boolean;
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
  readonly folding?: Folding;
}

export interface RowPage {
  readonly revision: number;
  /** Of the whole comparison. */
  readonly rowCount: number;
  /** The row that the position named. */
  readonly target: number;
  /** The row at which the runs part for good. */
  readonly divergence?: number;
  readonly firstRow: number;
  readonly rows: readonly Row[];
}

export interface RowMethods {
  /** The row at a position, and up to `reach` rows on either side of it. */
  readRows(position: Position, reach: number, presentation?: Presentation): RowPage;
  /** Original text, unclipped. Nothing when there is too much of it to copy. */
  readText(range: TextRange): string | undefined;
}

export interface ChangeMethods {
  /** One side's part of each change that touches a range. It is empty where only the other side has lines. */
  changedLines(side: SideName, range: LineRange): LineRange[];
}

export interface MessageMethods {
  /** Compares the two sides by their messages. Other requests are answered meanwhile. */
  readMessages(): Promise<MessageReport>;
  /** How far that has got, from 0 to 1. */
  messageProgress(): number;
}

export interface OverviewMethods {
  /** Other requests are answered meanwhile. */
  readOverview(bands: number, presentation?: Presentation): Promise<Overview>;
  /** The path is cut into about `steps` straight pieces. */
  readMap(area: Area, steps: number): AlignmentMap;
}

export interface FindProgress {
  /** Of matching lines, so far. */
  readonly count: number;
  /** The share that has been searched. */
  readonly fraction: number;
  /** Where the step leads, once that is known. */
  readonly match?: Match;
}

export interface FindMethods {
  /** Searches on for a moment, or starts over for another query. */
  find(query: Query, step?: SearchStep): FindProgress;
  findSpans(query: Query, texts: readonly string[]): Span[][];
}

export type WorkerMethods = OverviewMethods &
  FindMethods &
  ControlMethods &
  RowMethods &
  ChangeMethods &
  MessageMethods;

/** For the extension host alone: the webview must not choose what is written where. */
export interface ExportMethods {
  /** Writes the whole file or nothing. */
  exportTo(path: string, format: FormatName): Promise<void>;
}

export interface LifetimeMethods {
  /** Releases the files. The thread is ended next. */
  close(): Promise<void>;
}

export interface WorkerEvents {
  statusChanged(status: Status): void;
}
