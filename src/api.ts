// The API for other extensions: see docs/reference/api.md. This file stands alone, so that it can be copied.
// Releases only ever add to it.
import type { CancellationToken, Uri } from 'vscode';

/** A file or an open document, unsaved edits included, or else text with a name to show. */
export type Input = Uri | { readonly name: string; readonly text: string };

export interface Result {
  /** Ignored lines are not counted. */
  readonly linesA: number;
  readonly linesB: number;
  /** The pairs of equal lines that were found. */
  readonly matched: number;
  /** No alignment matches more pairs than this. */
  readonly upperBound: number;
  /** `matched` equals `upperBound`. */
  readonly exact: boolean;
  /** The proven range of 2 × matched ÷ (linesA + linesB), from 0 to 1. */
  readonly similarity: { readonly lower: number; readonly upper: number };
}

export interface MeasureOptions {
  /** Makes the call reject with a `CancellationError`. */
  readonly token?: CancellationToken;
}

/** Both methods follow the user's settings, and reject with a message for the user if a side cannot be read. */
export interface ApproxDiffApi {
  /** Increases with each addition to this API. */
  readonly version: number;
  /** Compares in the background, and shows nothing. */
  measure(a: Input, b: Input, options?: MeasureOptions): Promise<Result>;
  /** Opens the comparison. Resolves to its first result, or to `undefined` if the user ends it before there is one. */
  open(a: Input, b: Input): Promise<Result | undefined>;
}
