import type { TextPair } from '../../text/textPair';
import { formatCount } from '../../support/counting';
import { asJson, asText, exampleLine, headingLines, INDENT, plainText } from '../listing';
import { CHANGE_LABELS, type Message, type MessageReport } from './message';
import { describeReport, describeOmissions } from './describe';

const SHOWN_TRACE_LINES = 4;

export const MESSAGE_FORMATS = {
  summary: writeSummary,
  json: (pair: TextPair, report: MessageReport): string[] => [asJson(pair, report)],
};

function* writeSummary(pair: TextPair, report: MessageReport): Generator<string> {
  yield asText([...headingLines(pair, describeOmissions(report)), `${describeReport(report)}.`]);
  for (const message of report.messages) {
    const { template, example, trace } = message;
    yield asText(['', headingOf(message), INDENT + template, exampleLine(pair, example), ...excerptOf(trace)]);
  }
}

function headingOf({ severity, change, countA, countB }: Message): string {
  const mark = severity === 'info' ? '' : `, ${severity}`;
  return `${CHANGE_LABELS[change]}${mark}: ${formatCount(countA)} → ${formatCount(countB)}`;
}

function excerptOf(trace: readonly string[]): string[] {
  const lines = trace.length > SHOWN_TRACE_LINES + 1 ? [...trace.slice(0, SHOWN_TRACE_LINES), '…'] : trace;
  return lines.map((line) => INDENT + INDENT + plainText(line));
}
