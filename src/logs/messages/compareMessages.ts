import { MAX_LINE_LENGTH } from '../entries/hiddenText';
import { isNewError, rankedMessagesOf, type RankedMessage } from '../cause/ranking';
import type { LogPair } from '../logPair';
import type { Message, MessageReport } from './message';
import { messageIndexOf } from './messageIndex';

export const MAX_MESSAGES = 5000;
const MAX_QUOTED_TRACE_LINES = 100;

/** Compares two runs by what they say and how often, in any order. */
export function compareMessages(pair: LogPair): MessageReport {
  const { linesGeneralised, linesLeftOut } = messageIndexOf(pair);
  const ranked = rankedMessagesOf(pair);
  const messages = ranked.slice(0, MAX_MESSAGES).map((message) => messageOf(message, pair));
  const messagesLeftOut = ranked.length - messages.length;
  return { linesGeneralised, linesLeftOut, messagesLeftOut, newErrors: ranked.filter(isNewError).length, messages };
}

function messageOf(message: RankedMessage, pair: LogPair): Message {
  const {
    severity,
    change,
    lines,
    side,
    trace: { head: line, endExclusive },
  } = message;
  const end = Math.min(endExclusive, line + 1 + MAX_QUOTED_TRACE_LINES);
  const [text, ...trace] = pair[side].readLines(line, end, MAX_LINE_LENGTH).map((each) => each.text);
  const example = { side, line, text };
  return { template: message.template(), severity, change, countA: lines.a, countB: lines.b, example, trace };
}
