// Makes one message of an error and the lines that continue it.
import type { LineRef, SideName } from '../../text/sides';
import type { Classification } from '../entries/entry';
import { NO_ERROR, type EntryReader } from '../entries/entryReader';
import { depthOf, headAbove, traceFrom, type Trace } from '../entries/traces';
import type { Difference } from './differences';
import { lineOfKey, lineKeyOf, withWildcards } from './wording';

/** Stands in a template for the part of a trace between its first line and its root cause. */
const GAP = ' … ';

/** A line must be indented by this much to continue an info entry. */
const MIN_CONTINUATION_DEPTH = 2;

export interface TracedMessage extends Difference, Classification {
  /** Where its example is: in B, unless only A has it. */
  readonly side: SideName;
  readonly trace: Trace;
}

/** `differences` are in order of appearance. One whose example lies in the trace of another is dropped. */
export function foldTraces(differences: readonly Difference[], entries: EntryReader): TracedMessage[] {
  const folded: TracedMessage[] = [];
  let coveredPlace = 0;
  for (const difference of differences) {
    if (difference.lines.firstKey < coveredPlace) continue;
    const message = traced(difference, entries);
    const above = folded.at(-1);
    // A frame's trace may start at the previous message, which it then replaces.
    if (above?.side === message.side && above.trace.head === message.trace.head) folded.pop();
    folded.push(message);
    coveredPlace = lineKeyOf({ side: message.side, line: message.trace.endExclusive });
  }
  return folded;
}

function traced(difference: Difference, entries: EntryReader): TracedMessage {
  const { classification } = difference.wording;
  const { side, line } = lineOfKey(difference.lines.firstKey);
  const alone = { ...difference, ...classification, side, trace: { head: line, endExclusive: line + 1 } };
  // A closing line may head the lines that explain it. Those must stay messages of their own.
  if (classification.role === 'closing') return alone;
  const harmless = harmlessTraceAbove(classification, entries, { side, line });
  if (harmless) return { ...alone, ...NO_ERROR, trace: { head: line, endExclusive: harmless.endExclusive } };
  const head = headAbove(entries, { side, line }) ?? (classification.severity === 'error' ? line : undefined);
  const trace = head === undefined ? undefined : traceFrom(entries, { side, line: head });
  if (!trace || trace.endExclusive <= line) return alone;

  const textOf = (at: number): string => withWildcards(entries.read({ side, line: at }).identifyingText);
  const first = (): string => (trace.head === line ? difference.template() : textOf(trace.head));
  const template = (): string => first() + (trace.rootCause === undefined ? '' : GAP + textOf(trace.rootCause));
  if (trace.head === line) return { ...alone, trace, template };
  const { hasLevel, severity } = entries.read({ side, line: trace.head });
  const ofHead =
    hasLevel && severity !== 'error'
      ? { severity, role: 'warning' as const }
      : ({ severity: 'error', role: 'suspect' } as const);
  return { ...alone, ...ofHead, hasLevel, trace, template };
}

/**
 * The trace of the line above, if this line is part of it and is therefore no error. That holds for a line with no
 * level below one that the user has cleared, and for an indented suspect below an info entry.
 */
function harmlessTraceAbove(
  { severity, role, hasLevel }: Classification,
  entries: EntryReader,
  { side, line }: LineRef,
): Trace | undefined {
  if (severity !== 'error' || hasLevel || line === 0) return undefined;
  const ref = { side, line: line - 1 };
  const above = entries.read(ref);
  const continuesInfo =
    role === 'suspect' &&
    above.hasLevel &&
    above.severity === 'info' &&
    depthOf(entries.read({ side, line })) >= MIN_CONTINUATION_DEPTH;
  const trace = continuesInfo || entries.matchesNotErrorPattern(ref) ? traceFrom(entries, ref) : undefined;
  return trace && trace.endExclusive > line ? trace : undefined;
}
