// What the aligner's thread asks of the pool. Plain data, so that it can cross threads.
import type { Problem } from '../alignment';
import type { RowRange } from '../corridor/edge';

export type Task = LoadingTask | WavefrontTask | PiecesTask;

export interface LoadingTask extends Pick<Problem, 'a' | 'b'> {
  readonly kind: 'loading';
  readonly board: Int32Array;
}

export interface WavefrontTask {
  readonly kind: 'wavefront';
  readonly firstStrip: number;
  /** The rows of each strip, and the address for its right edge if that is kept. */
  readonly stripRows: readonly (RowRange & { readonly edgeAddress?: number })[];
  /** Output: what each strip adds to the score. */
  readonly gains: Int32Array;
  readonly board: Int32Array;
}

/** Some strips, and the rows between the corners at which a path enters and leaves them. */
export interface Piece {
  readonly firstStrip: number;
  readonly endStrip: number;
  readonly rows: RowRange;
  /** A best path is traced only if it has more pairs than this. */
  readonly toBeat: number;
}

/** For each strip, the first of its rows and the one after its last. */
export interface StripRows {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

export interface PiecesTask extends StripRows {
  readonly kind: 'pieces';
  readonly pieces: readonly Piece[];
  readonly results: Float64Array;
  readonly board: Int32Array;
}
