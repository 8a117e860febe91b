import type { LineRange, SideName } from '../../text/sides';
import type { Score } from '../../comparison/similarity';
import type { AlignerOptions } from '../../lcs/aligner';
import type { BudgetSetting } from '../../lcs/choices';
import type { LineEdit } from '../../comparison/editedText';
import type { TextOptions } from '../../text/options';
import type { Source } from '../../text/sources/source';
import type { Line } from '../../text/lines/textFile';
import type { Marks } from './marks';

export type LiveSource = Source | { readonly kind: 'appended'; readonly name: string };

export interface LiveRequest {
  readonly a: LiveSource;
  readonly b: LiveSource;
  readonly text: TextOptions;
  readonly aligner: AlignerOptions;
  /** A cap, in bytes, on the memory that counts as available. */
  readonly memoryLimit?: number;
}

export interface LiveResult extends Score {
  /** The names of the masks that apply, and the user's patterns between slashes. */
  readonly masks: readonly string[];
}

/** The protocol of the thread that follows typing. Calls must not overlap. */
export interface LiveMethods {
  /** Adds a piece to a side whose source is `appended`. Call it before `read`. */
  append(side: SideName, piece: string | Uint8Array): void;
  read(request: LiveRequest): Promise<void>;
  edit(edits: readonly LineEdit[]): Promise<void>;
  /** Carries on from the last call, unless there has been an edit. */
  align(budgetSetting: BudgetSetting): LiveResult;
  /** The marks of the last alignment. */
  marks(): Marks;
  baselineLines(range: LineRange, maxLength: number): Line[];
}

export interface LiveEvents {
  progressed(percent: number): void;
}
