import type { Report } from './report';
import { grouped } from '../../support/counting';
import { hunkAt, hunkCount } from '../changes/hunks';
import { codeSpan } from '../../support/markdownText';
import { printable } from '../../support/quoting';
import { summaryRows } from './summary';
import type { TextFile } from '../../text/lines/textFile';

// These keep the summary short enough to paste into a bug report.
const MAX_CHANGES = 20;
const MAX_LINES_OF_A_SIDE = 10;
const MAX_LINE_LENGTH = 300;

/** The summary and the first changes. Whatever comes from the user stands in code, where nothing is markup. */
export function* writeMarkdown(report: Report): Generator<string> {
  const { a, b, hunks } = report;
  yield `# ${codeSpan(a.name)} against ${codeSpan(b.name)}\n\n`;
  for (const [label, text] of summaryRows(report, codeSpan)) yield `- **${label}:** ${text}\n`;

  const count = hunkCount(hunks);
  if (count > 0) yield `\n## ${count > MAX_CHANGES ? `The first ${MAX_CHANGES} changes` : 'Changes'}\n`;
  for (let index = 0; index < Math.min(count, MAX_CHANGES); index++) {
    const { aStart, aEnd, bStart, bEnd } = hunkAt(hunks, index);
    // Each line starts with its mark, so none can close the fence.
    const lines = [...excerpt('-', a, aStart, aEnd), ...excerpt('+', b, bStart, bEnd)];
    yield `\nAt line ${grouped(aStart + 1)} of A and line ${grouped(bStart + 1)} of B:\n\n`;
    yield `\`\`\`diff\n${lines.join('\n')}\n\`\`\`\n`;
  }
}

function excerpt(mark: string, file: TextFile, start: number, endExclusive: number): string[] {
  const end = Math.min(endExclusive, start + MAX_LINES_OF_A_SIDE);
  const lines = file
    .readLines(start, end, MAX_LINE_LENGTH)
    .map(({ text, clipped }) => mark + text.split('\t').map(printable).join('\t') + (clipped ? '…' : ''));
  return end < endExclusive ? [...lines, `… and ${grouped(endExclusive - end)} more`] : lines;
}
