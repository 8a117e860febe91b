import type { LineRef } from '../../text/sides';
import { CALL, DETAIL, EXCEPTION, FRAME, PASSED_TEST, PLACE_OF_FUNCTION, TRACEBACK } from '../vocabulary/marks';
import type { Entry } from './entry';
import type { EntryReader } from './entryReader';

/** A longer trace is cut here, and the rest counts as another trace. */
export const MAX_TRACE_LINES = 1000;

const PYTHON_FRAME = /^\s+File "/;
/** Python names the root cause first, and then what was raised from it. */
const RAISED_FROM = /^The above exception was/;
/** A level and a logger's name, with the message on the next line. */
const BARE_HEAD = /^\s*[A-Za-z]{4,5}: \S+$/;
const RAISED_NAME = /^\s*[\w.]+(?:: |$)/;

/** An error and the lines that continue it. */
export interface Trace {
  readonly head: number;
  readonly endExclusive: number;
  /** The line of the original exception, or the line with the message if the head has only a level and a logger. */
  readonly rootCause?: number;
}

/** The trace that starts at an error. It is that one line if nothing continues it. */
export function traceFrom(entries: EntryReader, { side, line: head }: LineRef): Trace {
  const limit = Math.min(entries.pair[side].lineCount, head + MAX_TRACE_LINES);
  const first = entries.read({ side, line: head });
  let above = first;
  let [endExclusive, rootCause]: [number, number?] = [head + 1];
  let [frameIndent, hasRoot] = [-1, false];
  // One blank line may stand within a trace.
  for (let line = head + 1; line < limit && line <= endExclusive + 1; line++) {
    const entry = entries.read({ side, line });
    if (entry.message.trim() === '') continue;
    const next = (): string => entries.read({ side, line: line + 1 }).message;
    // In Python, the line that ends the frames is the exception, whatever its name.
    const isRaised = indentOf(entry) < frameIndent && RAISED_NAME.test(entry.message);
    const goesOn = isRaised || continues(entry, above, first);
    if (!goesOn && !PLACE_OF_FUNCTION.test(next()) && !introduces(entry, first, next)) break;
    if (!hasRoot && (isRaised || EXCEPTION.test(entry.message))) rootCause = line;
    if (isRaised || PYTHON_FRAME.test(entry.message)) frameIndent = isRaised ? -1 : indentOf(entry);
    hasRoot ||= RAISED_FROM.test(entry.message);
    [above, endExclusive] = [entry, line + 1];
  }
  const isBare = BARE_HEAD.test(first.identifyingText) && endExclusive > head + 1;
  const isMessageBelow = isBare && !FRAME.test(entries.read({ side, line: head + 1 }).message);
  return { head, endExclusive, rootCause: rootCause ?? (isMessageBelow ? head + 1 : undefined) };
}

/** If the line is a stack frame, the first line of its trace. */
export function headAbove(entries: EntryReader, { side, line }: LineRef): number | undefined {
  if (!FRAME.test(entries.read({ side, line }).message)) return undefined;
  for (let head = line - 1; head >= Math.max(0, line - MAX_TRACE_LINES); head--) {
    const { message } = entries.read({ side, line: head });
    if (!FRAME.test(message) && (/^\S/.test(message) || EXCEPTION.test(message))) return head;
  }
  return undefined;
}

/**
 * The indentation by which an entry continues a less indented error above it. It is 0 for a passed test and for an
 * entry with a level below error, which never continue one.
 */
export function depthOf(entry: Entry): number {
  const standsAlone = (entry.hasLevel && entry.severity !== 'error') || PASSED_TEST.test(entry.message);
  return standsAlone ? 0 : Math.max(0, indentOf(entry));
}

function continues(entry: Entry, above: Entry, first: Entry): boolean {
  const { message } = entry;
  if (PASSED_TEST.test(message) || (entry.role === 'fatal' && first.role !== 'fatal')) return false;
  if (FRAME.test(message)) return true;
  if (entry.hasLevel && entry.severity !== first.severity && !EXCEPTION.test(entry.identifyingText)) return false;
  if (indentOf(entry) > indentOf(first) || DETAIL.test(message)) return true;
  // Java names an exception before its frames, so an exception that follows such a frame starts another trace.
  if (EXCEPTION.test(message) || EXCEPTION.test(entry.identifyingText))
    return !CALL.test(above.message) && !EXCEPTION.test(above.message);
  if (TRACEBACK.test(message)) return above === first || FRAME.test(above.message);
  // In a log whose entries have times, a line without one continues the entry above.
  return entry.stamps < first.stamps && !entry.hasLevel && entry.role !== 'closing';
}

/** One more error line may stand between a crash and its exception, such as one that names the process. */
function introduces(entry: Entry, first: Entry, next: () => string): boolean {
  return first.role === 'fatal' && entry.role === 'error' && entry.hasLevel && EXCEPTION.test(next());
}

function indentOf({ message }: Entry): number {
  return message.search(/\S/);
}
