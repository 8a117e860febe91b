// What a comparison of messages finds. All of it is JSON, and its field names are public: see docs/messages.md.
import type { LineRef } from '../../text/sides';
import type { Severity } from '../vocabulary/levels';

/** In the order in which they are listed. */
export const CHANGE_LABELS = {
  onlyB: 'Only in B',
  more: 'More in B',
  fewer: 'Fewer in B',
  onlyA: 'Only in A',
} as const;

export type Change = keyof typeof CHANGE_LABELS;

/** Stands in a template for a part that varies or is masked. */
export const WILDCARD = '<*>';

export interface Message {
  readonly template: string;
  readonly severity: Severity;
  readonly change: Change;
  readonly countA: number;
  readonly countB: number;
  /** The first such line of B, or of A if B has none. */
  readonly example: LineRef & { readonly text: string };
  /** The first of the lines that continue the example, such as a stack trace. */
  readonly trace: readonly string[];
}

/** Where the limits on time and memory made the result less than complete. */
export interface Shortfall {
  /** Counted by their words, without a look at their parameters. */
  readonly linesGeneralised: number;
  /** Not counted under any message. */
  readonly linesLeftOut: number;
  /** Found, but past the end of the list. */
  readonly messagesLeftOut: number;
}

export interface MessageReport extends Shortfall {
  /** Those that differ between the runs, the most telling first. */
  readonly messages: readonly Message[];
  /** As the summary, the headline and the table of files count them. */
  readonly newErrors: number;
}
