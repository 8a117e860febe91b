// A report to paste into a bug tracker. Text from the files goes in code spans or blocks, so it is never read as
// markup. The limits below keep the report short, whatever the size of the files.
import { stripVTControlCharacters } from 'node:util';
import type { Trace } from '../../logs/entries/traces';
import { describeStretch, stretchesOf } from '../../logs/timing/stretches';
import { describeValue } from '../../logs/values/compareValues';
import { formatCount } from '../../support/counting';
import { codeBlock, codeSpan } from '../../support/markdownText';
import { printableLine } from '../../support/quoting';
import type { TextFile } from '../../text/lines/textFile';
import { hunkAt, hunkCount } from '../changes/hunks';
import { FINDING_LABELS, type FindingKind } from '../findings/finding';
import { loneRanges, type LineKinds } from '../kinds/lineKinds';
import type { Report } from './report';
import { figureRows } from './summary';

const MAX_ERRORS = 5;
const MAX_VALUES = 10;
const MAX_STRETCHES = 3;
const MAX_CHANGES = 20;
const MAX_NEW_BLOCKS = 5;
const MAX_EXCERPT_LINES = 10;
/** The lines quoted from each end of a long stack trace. */
const TRACE_END_LINES = 40;
const MAX_LINE_LENGTH = 300;

/** The notable kinds of finding that have no section of their own. */
const OTHER_FINDINGS: readonly FindingKind[] = ['notANumber', 'hang', 'moreErrors', 'stop', 'warning'];

export function* writeMarkdown(report: Report): Generator<string> {
  const { a, b } = report;
  const explanation = report.explain();
  const { kinds, findings, errors, values, lags } = explanation;
  yield `# ${codeSpan(a.name)} against ${codeSpan(b.name)}\n`;
  yield* section('New errors', errors, MAX_ERRORS, (trace) => describeError(b, trace));
  yield* section(
    'Findings',
    findings.filter(({ kind }) => OTHER_FINDINGS.includes(kind)),
    MAX_ERRORS,
    ({ kind, text }) => `- **${FINDING_LABELS[kind]}:** ${codeSpan(printableLine(text))}\n`,
  );
  yield* section(
    'Values that the masks hid',
    values,
    MAX_VALUES,
    ({ value }) => `- ${codeSpan(describeValue(value))} (line ${formatCount(value.example.line + 1)} of B)\n`,
  );
  yield* section('Timing', stretchesOf(lags), MAX_STRETCHES, (stretch) => `- ${describeStretch(stretch)}\n`);
  yield* section(
    'Summary',
    figureRows(report, explanation, codeSpan),
    Infinity,
    ([label, text]) => `- **${label}:** ${text}\n`,
  );
  yield* report.isLog ? otherNewLines(b, kinds, errors.slice(0, MAX_ERRORS)) : changes(report);
}

/** A heading and the first `maxItems` items, or nothing if there is no item. */
function* section<Item>(
  title: string,
  items: ArrayLike<Item>,
  maxItems: number,
  describe: (item: Item, index: number) => string,
): Generator<string> {
  if (items.length === 0) return;
  yield `\n## ${title}\n\n`;
  const shown = Array.from({ length: Math.min(items.length, maxItems) }, (_, index) => describe(items[index], index));
  yield `${shown.join('').trimEnd()}\n`;
  if (items.length > maxItems) yield `\nThese are the first ${maxItems}.\n`;
}

/** Quotes both ends of a long stack trace, since Java gives the place of the fault first and Python last. */
function describeError(b: TextFile, { head, endExclusive, rootCause = head }: Trace): string {
  const [headEnd, tailStart] = [head + TRACE_END_LINES, endExclusive - TRACE_END_LINES];
  if (headEnd >= tailStart) return quoteLines(head, plainLines(b, head, endExclusive));
  const middle = headEnd <= rootCause && rootCause < tailStart ? [...plainLines(b, rootCause, rootCause + 1), '…'] : [];
  return quoteLines(head, [...plainLines(b, head, headEnd), '…', ...middle, ...plainLines(b, tailStart, endExclusive)]);
}

/** Most changes in a log are routine, so only its new lines are quoted, less those shown as errors. */
function otherNewLines(b: TextFile, kinds: LineKinds, errors: readonly Trace[]): Generator<string> {
  const blocks: [start: number, end: number][] = [];
  for (const [start, end] of loneRanges(kinds.b, b.counted)) {
    const isQuoted = errors.some(({ head, endExclusive }) => head <= start && start < endExclusive);
    if (!isQuoted && blocks.push([start, end]) > MAX_NEW_BLOCKS) break;
  }
  return section('New lines', blocks, MAX_NEW_BLOCKS, ([start, end]) => quoteLines(start, excerpt(b, start, end)));
}

function changes({ a, b, hunks }: Report): Generator<string> {
  return section('Changes', { length: hunkCount(hunks) }, MAX_CHANGES, (_, index) => {
    const { aStart, aEnd, bStart, bEnd } = hunkAt(hunks, index);
    const lines = [...excerpt(a, aStart, aEnd, '-'), ...excerpt(b, bStart, bEnd, '+')];
    const place = `At line ${formatCount(aStart + 1)} of A and line ${formatCount(bStart + 1)} of B:`;
    return `${place}\n\n${codeBlock(lines.join('\n'), 'diff')}\n\n`;
  });
}

function quoteLines(start: number, lines: readonly string[]): string {
  return `Line ${formatCount(start + 1)} of B:\n\n${codeBlock(lines.join('\n'), 'text')}\n\n`;
}

function excerpt(file: TextFile, start: number, endExclusive: number, mark = ''): string[] {
  const end = Math.min(endExclusive, start + MAX_EXCERPT_LINES);
  const lines = plainLines(file, start, end).map((line) => mark + line);
  return end < endExclusive ? [...lines, `… and ${formatCount(endExclusive - end)} more`] : lines;
}

function plainLines(file: TextFile, start: number, endExclusive: number): string[] {
  return file
    .readLines(start, endExclusive, MAX_LINE_LENGTH)
    .map(({ text, clipped }) => printableLine(stripVTControlCharacters(text)) + (clipped ? '…' : ''));
}
