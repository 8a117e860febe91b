import type { TextPair } from '../../text/textPair';
import { Pacer } from '../../support/pacer';
import { DEFAULT_LIMITS, MAX_LINE_LENGTH, takeCensus } from './census';
import { findDifferences, type Finding } from './findings';
import { mergeShapes } from './merge';
import type { Message, MessageReport } from './message';
import { lineAt } from './shape';

const MAX_MESSAGES = 5000;

/** Compares two runs by what they say and how often, in any order. The event loop turns every few milliseconds. */
export async function compareMessages(
  pair: TextPair,
  onProgress?: (fraction: number) => void,
  limits = DEFAULT_LIMITS,
): Promise<MessageReport> {
  const pacer = new Pacer(onProgress);
  const { shapes, ...shortfall } = await takeCensus(pair, limits, pacer);
  const findings = await findDifferences(await mergeShapes(shapes, pacer), pacer);
  const messages: Message[] = [];
  for (const finding of findings.slice(0, MAX_MESSAGES)) {
    messages.push(messageOf(finding, pair));
    if (pacer.isDue()) await pacer.pause();
  }
  return { ...shortfall, messagesLeftOut: findings.length - messages.length, messages };
}

function messageOf(finding: Finding, pair: TextPair): Message {
  const { severity, change, lines } = finding;
  const { side, line } = lineAt(lines.place);
  const [{ text }] = pair[side].readLines(line, line + 1, MAX_LINE_LENGTH);
  const example = { side, line, text };
  return { template: finding.template(), severity, change, countA: lines.a, countB: lines.b, example };
}
