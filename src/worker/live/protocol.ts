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
  /** Bytes. No more than this counts as available, whatever the system reports. */
  readonly memoryLimit?: number;
}

export interface LiveResult extends Score {
  /** The names of the masks that apply, and the user's patterns between slashes. */
  readonly masks: readonly string[];
}

/** What the thread of a comparison that follows typing offers. Each call is made once the one before has ended. */
export interface LiveMethods {
  /** A piece of a side whose source is `appended`, ahead of `read`. */
  append(side: SideName, piece: string | Uint8Array): void;
  read(request: LiveRequest): Promise<void>;
  edit(edits: readonly LineEdit[]): Promise<void>;
  /** Carries on from the last call, unless there has been an edit. */
  align(allowance: BudgetSetting): LiveResult;
  /** Of the last alignment. */
  marks(): Marks;
  baselineLines(range: LineRange, maxLength: number): Line[];
}

export interface LiveEvents {
  progressed(percent: number): void;
}
