// Makes one message of an error and the lines that continue it.
import type { LineRef, SideName } from '../../text/sides';
import type { Grade } from '../entries/entry';
import { NO_ERROR, type EntryReader } from '../entries/entryReader';
import { depthOf, headAbove, traceFrom, type Trace } from '../entries/traces';
import type { Difference } from './differences';
import { lineAt, placeOf, withWildcards } from './wording';

/** Stands in a template for the part of a trace between its first line and its root cause. */
const GAP = ' … ';

export interface TracedMessage extends Difference, Grade {
  /** Where its example is: in B, unless only A has it. */
  readonly side: SideName;
  readonly trace: Trace;
}

/** `differences` are in order of appearance. One whose example lies in the trace of another is dropped. */
export function foldTraces(differences: readonly Difference[], entries: EntryReader): TracedMessage[] {
  const folded: TracedMessage[] = [];
  let coveredPlace = 0;
  for (const difference of differences) {
    if (difference.lines.place < coveredPlace) continue;
    const message = traced(difference, entries);
    const above = folded.at(-1);
    // The frames below a message make it an error's, if nothing else did.
    if (above?.side === message.side && above.trace.head === message.trace.head) folded.pop();
    folded.push(message);
    coveredPlace = placeOf({ side: message.side, line: message.trace.endExclusive });
  }
  return folded;
}

function traced(difference: Difference, entries: EntryReader): TracedMessage {
  const { grade } = difference.wording;
  const { side, line } = lineAt(difference.lines.place);
  const alone = { ...difference, ...grade, side, trace: { head: line, endExclusive: line + 1 } };
  // A banner heads the lines that explain it, and they must be heard themselves.
  if (grade.role === 'closing') return alone;
  const excused = excusingTrace(grade, entries, { side, line });
  if (excused) return { ...alone, ...NO_ERROR, trace: { head: line, endExclusive: excused.endExclusive } };
  const head = headAbove(entries, { side, line }) ?? (grade.severity === 'error' ? line : undefined);
  const trace = head === undefined ? undefined : traceFrom(entries, { side, line: head });
  if (!trace || trace.endExclusive <= line) return alone;

  const textOf = (at: number): string => withWildcards(entries.read({ side, line: at }).wording);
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

/** A line with no level is no error below one that the user has cleared, nor for its words alone below a calm level. */
function excusingTrace(
  { severity, role, hasLevel }: Grade,
  entries: EntryReader,
  { side, line }: LineRef,
): Trace | undefined {
  if (severity !== 'error' || hasLevel || line === 0) return undefined;
  const ref = { side, line: line - 1 };
  const above = entries.read(ref);
  const isCalm =
    role === 'suspect' && above.hasLevel && above.severity === 'info' && depthOf(entries.read({ side, line })) > 1;
  const trace = isCalm || entries.isCleared(ref) ? traceFrom(entries, ref) : undefined;
  return trace && trace.endExclusive > line ? trace : undefined;
}
