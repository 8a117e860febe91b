import type { TextFile } from '../../text/lines/textFile';
import type { Span } from '../../text/spans';
import { hideSpans, isStamped, MAX_LINE_LENGTH, withoutStamp } from './hiddenText';
import { isPassedTest } from './roles';

/** What follows so many lines is a trace of its own. */
const MAX_TRACE_LINES = 1000;

const CALL = /^\s+(?:at \S|\.\.\. \d+ (?:more|common))/;
const FRAME = new RegExp(
  String.raw`${CALL.source}|^\s*(?:Caused by|Suppressed):|^\s+File ".*", line |^goroutine \S+ \[|^stack backtrace:|^(?:During handling of the|The) above exception`,
);
/** Go prints a function, and then where it is. */
const PLACE_OF_FUNCTION = /^\t\S+:\d+(?: \+\S+)?$/;
const EXCEPTION = /^\s*(?:Caused by: |---> )?[\w.$]*(?:Exception|Error|Throwable)(?: \(\w+\))?(?::|$)/;
const TRACEBACK = /^Traceback \(/;
/** A build tool may put its level before each line of one error. */
const LEVEL_TAG = /^\[[A-Z]+\] ?/;

/** An error and the lines that continue it. */
export interface Trace {
  readonly head: number;
  readonly endExclusive: number;
  /** The line of the last exception that it names, which is the one that started it all. */
  readonly rootCause?: number;
}

/** Finds the traces in one log. */
export class Traces {
  constructor(
    private readonly file: TextFile,
    private readonly spansOf: (text: string) => readonly Span[],
  ) {}

  /** The line without its stamp, and with a mark for each masked span. */
  bodyOf(line: number): string {
    return withoutStamp(this.hiddenText(line));
  }

  /** The trace that starts at an error. It is that one line if nothing continues it. */
  from(head: number): Trace {
    const headText = this.hiddenText(head);
    const limit = Math.min(this.file.lineCount, head + MAX_TRACE_LINES);
    let above = withoutStamp(headText);
    let [endExclusive, rootCause]: [number, number?] = [head + 1];
    // One blank line may stand within a trace.
    for (let line = head + 1; line < limit && line <= endExclusive + 1; line++) {
      const text = this.hiddenText(line);
      const body = withoutStamp(text);
      if (body.replace(LEVEL_TAG, '').trim() === '') continue;
      const lacksStamp = isStamped(headText) && !isStamped(text);
      if (
        !lacksStamp &&
        !continues(body, above, withoutStamp(headText)) &&
        !PLACE_OF_FUNCTION.test(this.bodyOf(line + 1))
      )
        break;
      if (EXCEPTION.test(body)) rootCause = line;
      [above, endExclusive] = [body, line + 1];
    }
    return { head, endExclusive, rootCause };
  }

  /** If the line is a frame, the line at which its stack starts. */
  headAbove(line: number): number | undefined {
    if (!FRAME.test(this.bodyOf(line))) return undefined;
    for (let head = line - 1; head >= Math.max(0, line - MAX_TRACE_LINES); head--) {
      const body = this.bodyOf(head);
      if (!FRAME.test(body) && (/^\S/.test(body) || EXCEPTION.test(body))) return head;
    }
    return undefined;
  }

  private hiddenText(line: number): string {
    const text = this.file.readLines(line, line + 1, MAX_LINE_LENGTH).at(0)?.text ?? '';
    return hideSpans(text, this.spansOf(text));
  }
}

function continues(body: string, above: string, head: string): boolean {
  if (isPassedTest(body)) return false;
  if (FRAME.test(body) || indentOf(body) > indentOf(head)) return true;
  // Java names an exception before its calls and Python after them, so one that follows a call starts another trace.
  if (EXCEPTION.test(body)) return !CALL.test(above) && !EXCEPTION.test(above);
  return TRACEBACK.test(body) && (above === head || FRAME.test(above));
}

function indentOf(body: string): number {
  return body.replace(LEVEL_TAG, '').search(/\S/);
}
