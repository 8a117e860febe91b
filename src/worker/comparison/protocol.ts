// What the comparison worker offers. Whatever a method takes or returns is JSON, as it may travel on to the webview.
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
  /** `linesA` and `linesB` leave these out. */
  readonly ignoredLines: Readonly<Record<SideName, number>>;
  /** The change at which the runs part for good, if they do. A result that is cut short cannot tell. */
  readonly divergence?: number;
  /** The first line of that change, or in a log that fails the line at which the failure starts. */
  readonly partingLine?: LineRef;
  readonly lacksGuarantee?: boolean;
  /** Of the ignored lines of A, those that a growing B has not got to yet. */
  readonly unreached: number;
  /** Only of logs, and missing while the result is cut short. */
  readonly headline?: Headline;
  /** Sentences on changes that cannot be seen, and on limits that were reached. */
  readonly remarks: readonly string[];
}

/** What reading the two sides has found out. */
export interface Input {
  readonly masks: readonly MaskInfo[];
  /** Sentences on encodings and line ends. */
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

export interface ChangeMethods {
  /** One side's part of each change that touches a range. It is empty where only the other side has lines. */
  changedLines(side: SideName, range: LineRange): LineRange[];
  /** The line of B at which the new error starts that ranks after the one at a line, wrapping round. */
  nextError(line: number): number | undefined;
  readNewLines(): NewLines;
}

export interface NewLines {
  readonly count: number;
  /** As B has them. Nothing when there is too much of it to copy. */
  readonly text?: string;
}

export interface ShownValue {
  readonly name: string;
  readonly mask: string;
  /** "median 12 ms → 480 ms". */
  readonly change: string;
  readonly example: LineRef & { readonly text: string };
  /** A sample of both runs, where the values are numbers. */
  readonly points: readonly { readonly line: number; readonly a: number; readonly b: number }[];
}

/** Lines are those of B. */
export interface ValueReport {
  readonly values: readonly ShownValue[];
  /** A sentence for each limit that was reached. */
  readonly limits: readonly string[];
  /** How many seconds B has lost since the first of these lines. */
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
  /** Searches on for a moment for the rows of a filter, and gives the share that has been searched. */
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
  /** While following: takes in what has been appended to B. False if both sides must be read anew instead. */
  takeAppended(): Promise<boolean>;
  /** Releases the files. The thread is ended next. */
  close(): Promise<void>;
}

export interface WorkerEvents {
  statusChanged(status: Status): void;
}
