import type { TextPair } from '../../text/textPair';
import { Pacer } from '../../support/pacer';
import { MAX_LINE_LENGTH } from '../cause/hiddenText';
import { Traces } from '../cause/traces';
import { causesFirst, foldTraces, type TracedFinding } from './arrange';
import { DEFAULT_LIMITS, takeCensus } from './census';
import { findDifferences, type Finding } from './findings';
import { mergeShapes } from './merge';
import type { Message, MessageReport } from './message';
import { lineAt } from './shape';
import { Precedent, type LogPair } from '../logPair';

const MAX_MESSAGES = 5000;
const MAX_QUOTED_TRACE_LINES = 100;

/** Compares two runs by what they say and how often, in any order. The event loop turns every few milliseconds. */
export async function compareMessages(
  pair: TextPair & Pick<LogPair, 'precedents'>,
  onProgress?: (fraction: number) => void,
  limits = DEFAULT_LIMITS,
): Promise<MessageReport> {
  const pacer = new Pacer(onProgress);
  const { shapes, ...shortfall } = await takeCensus(pair, limits, pacer);
  const differences = await findDifferences(await mergeShapes(shapes, pacer), pacer);
  const traces = { a: new Traces(pair.a, pair.maskedSpans), b: new Traces(pair.b, pair.maskedSpans) };
  const findings = causesFirst(
    await foldTraces(
      differences.filter((finding) => !hasPrecedent(finding, pair)),
      traces,
      pacer,
    ),
  );
  const messages: Message[] = [];
  for (const finding of findings.slice(0, MAX_MESSAGES)) {
    messages.push(messageOf(finding, pair));
    if (pacer.isDue()) await pacer.pause();
  }
  return { ...shortfall, messagesLeftOut: findings.length - messages.length, messages };
}

/** Whether another good run says what A does not. A finding about one value needs that very line. */
function hasPrecedent(
  { change, lines, isFamiliar }: Finding,
  { b, precedents }: Pick<LogPair, 'b' | 'precedents'>,
): boolean {
  if (change !== 'onlyB' || !precedents) return false;
  return (
    precedents.linesOfB[b.counted.indexOf(lineAt(lines.place).line)] >=
    (isFamiliar ? Precedent.line : Precedent.wording)
  );
}

function messageOf(finding: TracedFinding, pair: TextPair): Message {
  const { severity, change, lines } = finding;
  const { side, line } = lineAt(lines.place);
  const end = Math.min(finding.trace?.endExclusive ?? line + 1, line + 1 + MAX_QUOTED_TRACE_LINES);
  const [text, ...trace] = pair[side].readLines(line, end, MAX_LINE_LENGTH).map((each) => each.text);
  const example = { side, line, text };
  return { template: finding.template(), severity, change, countA: lines.a, countB: lines.b, example, trace };
}
