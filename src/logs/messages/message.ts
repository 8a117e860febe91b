// What a comparison of messages finds. All of it is JSON, and its field names are public: see docs/reference/json.md.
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
  /** The message's first line in B, or in A if B has none. */
  readonly example: LineRef & { readonly text: string };
  /** The lines that continue the example, such as a stack trace. A long one is cut short. */
  readonly trace: readonly string[];
}

/** What the limits on time and memory left out of the result. */
export interface Omissions {
  /** Lines counted under their wording without reading their parameters. */
  readonly linesGeneralised: number;
  /** Lines not counted under any message. */
  readonly linesLeftOut: number;
  /** Messages that differ but are past the end of the list. */
  readonly messagesLeftOut: number;
}

export interface MessageReport extends Omissions {
  /** The messages that differ between the runs, the most notable first. */
  readonly messages: readonly Message[];
  /** The same count as in the summary, the headline and the table of files. */
  readonly newErrors: number;
}
