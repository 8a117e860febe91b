// A finding is one notable difference between two runs. It is written as JSON, and its field names are public: see
// docs/reference/json.md.
import type { SideName } from '../../text/sides';

/** For each kind, its label in the summary. */
export const FINDING_LABELS = {
  error: 'New error',
  notANumber: 'NaN',
  hang: 'Repeats',
  moreErrors: 'More errors',
  stop: 'Stops',
  warning: 'Warning',
  value: 'Value',
  timing: 'Timing',
  knownError: 'Known error',
  line: 'New line',
  moreLines: 'More often',
  missing: 'Missing',
} as const;

export type FindingKind = keyof typeof FINDING_LABELS;

/** Healthy runs have many findings of these kinds, so one is shown only if there is no finding of another kind. */
export const MINOR_KINDS: readonly FindingKind[] = ['knownError', 'line', 'moreLines', 'missing'];

export interface Quote {
  /** Zero-based. */
  readonly line: number;
  /** For a person to read: "line 12: …". */
  readonly text: string;
}

export interface Finding extends Quote {
  readonly kind: FindingKind;
  /** The side that `line` belongs to. */
  readonly side: SideName;
  /** The root cause of a stack trace. */
  readonly causedBy?: Quote;
}

export const NOTHING_STANDS_OUT = 'Nothing stands out';
