// The comparison worker's protocol. Arguments and results are plain JSON, as they may travel on to the webview.
import type { AlignmentMap, Area } from '../../comparison/map/alignmentMap';
import type { FormatName } from '../../comparison/export/formats';
import type { MessageReport } from '../../logs/messages/message';
import type { Overview } from '../../comparison/rows/overview';
import type { Progress } from '../../comparison/progress';
import type { Match, Query, SearchStep } from '../../comparison/find/lineSearch';
import type { LineRange, LineRef, SideName } from '../../text/sides';
import type { Score } from '../../comparison/similarity';
import type { Span } from '../../text/spans';
import type { MaskInfo } from '../../logs/masks/catalog';
import type { Headline } from '../aligner/headline';
import type { Presentation, RowMethods } from './rowProtocol';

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
  /** Not included in `linesA` and `linesB`. */
  readonly ignoredLines: Readonly<Record<SideName, number>>;
  /** The index of the change at which the runs diverge for good, if any. Missing while the result is cut short. */
  readonly divergence?: number;
  /** The first line of that change, or in a log that fails the line at which the failure starts. */
  readonly divergenceLine?: LineRef;
  readonly lacksGuarantee?: boolean;
  /** How many of A's ignored lines are ignored only because a growing B has not reached them. */
  readonly unreached: number;
  /** Present only for logs, and not while the result is cut short. */
  readonly headline?: Headline;
  /** Sentences for the user, on invisible changes and on limits that were reached. */
  readonly notes: readonly string[];
}

/** What reading the two sides has found out. */
export interface Input {
  readonly masks: readonly MaskInfo[];
  /** Sentences for the user, as on encodings and line ends. */
  readonly notes: readonly string[];
  /** A side was not read to its end. One of `notes` says why. */
  readonly isPartial: boolean;
  readonly isLog: boolean;
}

export interface Status {
  readonly activity: Activity;
  readonly input?: Input;
  /** The best result so far. */
  readonly summary?: Summary;
  /** The similarity of huge files from a sample, from 0 to 1. Present only while working towards the first summary. */
  readonly estimate?: number;
  /** A failure that does not affect the result. It goes only to the output channel. */
  readonly warning?: string;
}

export interface ControlMethods {
  /** Stops the current work and keeps the best result so far. */
  stop(): void;
  /** Carries on aligning, with no time limit. */
  refine(): void;
}

export interface ChangeMethods {
  /** One side's part of each change that touches a range. It is empty where only the other side has lines. */
  changedLines(side: SideName, range: LineRange): LineRange[];
  /** The first line of the new error that ranks after the one starting at `line`, wrapping round. Lines are B's. */
  nextError(line: number): number | undefined;
  readNewLines(): NewLines;
}

export interface NewLines {
  readonly count: number;
  /** The original text. Missing if it is too large to copy. */
  readonly text?: string;
}

export interface ShownValue {
  readonly name: string;
  readonly mask: string;
  /** Such as "median 12 ms → 480 ms". */
  readonly change: string;
  readonly example: LineRef & { readonly text: string };
  /** A sample of both runs, where the values are numbers. */
  readonly points: readonly { readonly line: number; readonly a: number; readonly b: number }[];
}

/** The content of the Values tab. Line numbers are B's. */
export interface ValueReport {
  readonly values: readonly ShownValue[];
  /** A sentence for each limit that was reached. */
  readonly limits: readonly string[];
  /** For a sample of lines, the seconds that B has lost against A since the first of them. */
  readonly lags: readonly { readonly line: number; readonly seconds: number }[];
  readonly stretches: readonly (LineRange & { readonly isLoss: boolean; readonly description: string })[];
}

export interface ValueMethods {
  readValues(): ValueReport;
}

export interface MessageMethods {
  /** Compares the two sides by their messages. */
  readMessages(): MessageReport;
  /** The summary and the first findings, for a chat agent. */
  readBrief(): string;
}

export interface OverviewMethods {
  /** Asynchronous, so that other requests are answered meanwhile. */
  readOverview(bands: number, presentation?: Presentation): Promise<Overview>;
  /** The path is cut into about `steps` straight pieces. */
  readMap(area: Area, steps: number): AlignmentMap;
}

export interface FindProgress {
  /** The matching lines found so far. */
  readonly count: number;
  /** The fraction of the lines searched so far. */
  readonly fraction: number;
  /** Where the step leads, once that is known. */
  readonly match?: Match;
}

export interface FindMethods {
  /** Searches one more slice. A different query starts over. */
  find(query: Query, step?: SearchStep): FindProgress;
  findSpans(query: Query, texts: readonly string[]): Span[][];
  /** Searches one more slice for a filter, and returns the fraction searched so far. */
  prepareFilter(query: Query): number;
}

export type WorkerMethods = OverviewMethods &
  FindMethods &
  ControlMethods &
  RowMethods &
  ChangeMethods &
  ValueMethods &
  MessageMethods;

/** For the extension host alone: the webview must not choose what is written where. */
export interface ExportMethods {
  /** Writes the whole file or nothing. */
  exportTo(path: string, format: FormatName): Promise<void>;
}

export interface LifetimeMethods {
  /** Whether a side's file still holds the bytes that were compared. */
  isUnchanged(side: SideName): Promise<boolean>;
  /** For Follow: compares again with the lines appended to B. False if both sides must be read again in full. */
  readAppended(): Promise<boolean>;
  /** Releases the files. The thread is ended next. */
  close(): Promise<void>;
}

export interface WorkerEvents {
  statusChanged(status: Status): void;
}
