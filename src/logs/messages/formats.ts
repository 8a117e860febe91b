import type { TextPair } from '../../text/textPair';
import { counted, grouped } from '../../support/counting';
import { printable } from '../../support/quoting';
import { CHANGE_LABELS, type Message, type MessageReport } from './message';
import { describeReport, describeShortfall } from './wording';

const INDENT = '    ';

export const MESSAGE_FORMATS = { summary: writeSummary, json: writeJson };

function* writeSummary({ a, b, notes }: TextPair, report: MessageReport): Generator<string> {
  yield linesOf([
    `A  ${a.name} (${counted(a.lineCount, 'line')})`,
    `B  ${b.name} (${counted(b.lineCount, 'line')})`,
    ...[...notes, ...describeShortfall(report)].map((note) => `Note: ${note}`),
    `${describeReport(report)}.`,
  ]);
  for (const message of report.messages) {
    const { side, line, text } = message.example;
    const example = `${{ a, b }[side].name}:${line + 1}: ${text}`;
    yield linesOf(['', headingOf(message), INDENT + message.template, INDENT + example]);
  }
}

function* writeJson({ a, b, notes }: TextPair, report: MessageReport): Generator<string> {
  const files = { nameA: a.name, nameB: b.name, linesA: a.lineCount, linesB: b.lineCount };
  yield `${JSON.stringify({ ...files, notes, ...report })}\n`;
}

function headingOf({ severity, change, countA, countB }: Message): string {
  const mark = severity === 'info' ? '' : `, ${severity}`;
  return `${CHANGE_LABELS[change]}${mark}: ${grouped(countA)} → ${grouped(countB)}`;
}

function linesOf(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line.replaceAll('\t', ' '))}\n`).join('');
}
