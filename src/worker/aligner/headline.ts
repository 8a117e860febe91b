import type { Explanation } from '../../comparison/findings/explanation';
import type { Finding, Quote } from '../../comparison/findings/finding';
import type { RankedMessage } from '../../logs/cause/ranking';
import { isReversed } from '../../logs/cause/reversal';
import { parseEntry } from '../../logs/entries/entry';
import { headerLength, MAX_LINE_LENGTH } from '../../logs/entries/hiddenText';
import { plainText } from '../../logs/listing';
import type { LogPair } from '../../logs/logPair';
import type { Change } from '../../logs/messages/message';
import { TRACEBACK } from '../../logs/vocabulary/marks';
import type { SideName } from '../../text/sides';

/** What the view's headline bar says about two logs. */
export interface Headline {
  readonly first?: QuotedFinding;
  /** `errors`, `onlyB` and `onlyA` count messages, not lines, so that they agree with the Messages tab. */
  readonly errors: number;
  readonly onlyB: number;
  readonly onlyA: number;
  readonly values: number;
  /** A ends in a failure and B does not, so the user may want to swap them. */
  readonly isReversed: boolean;
}

/** The most notable difference, without its line's header. */
interface QuotedFinding extends Omit<Finding, 'causedBy'> {
  /** The root exception of the finding's stack trace. */
  readonly rootCause?: string;
}

const LINE_NUMBER = /^line \d+: /;
/** Matches all that precedes the exception's class name, such as `Caused by: java.net.`. */
const BEFORE_EXCEPTION = /^line \d+: (?:.*?Caused by: )?(?:(?:[a-z]\w*\.)+(?=[A-Z]))?/;

export function headlineOf(pair: LogPair, explanation: Explanation, messages: readonly RankedMessage[]): Headline {
  const first = explanation.findings.at(0);
  const count = (wanted: Change): number => messages.filter(({ change }) => change === wanted).length;
  return {
    first: first && quoted(pair, first),
    errors: explanation.errors.length,
    onlyB: count('onlyB'),
    onlyA: count('onlyA'),
    values: explanation.values.length,
    isReversed: isReversed(pair, messages),
  };
}

function quoted(pair: LogPair, { causedBy, ...finding }: Finding): QuotedFinding {
  const head = withoutHeader(pair, finding.side, finding);
  if (!causedBy) return { ...finding, text: head };
  const cause = withoutHeader(pair, finding.side, causedBy);
  const isHeadUninformative = TRACEBACK.test(head) || parseEntry(head.replace(LINE_NUMBER, '')).severity !== 'error';
  if (isHeadUninformative) return { ...finding, text: cause };
  return { ...finding, text: head, rootCause: cause.replace(BEFORE_EXCEPTION, '') };
}

function withoutHeader(pair: LogPair, side: SideName, quote: Quote): string {
  const text = pair[side].readLines(quote.line, quote.line + 1, MAX_LINE_LENGTH).at(0)?.text ?? '';
  const header = plainText(text.slice(0, headerLength(text, pair.masks.spansOf(text)))).trim();
  return header ? quote.text.replace(`: ${header} `, ': ') : quote.text;
}
