import type { TextFile } from '../../text/lines/textFile';
import type { Report } from './report';
import { counted, grouped } from '../../support/counting';
import { hunkAt, hunkCount, type Hunks } from '../changes/hunks';
import type { LogNews } from '../kinds/explain';
import { countKinds, type LineKinds } from '../kinds/lineKinds';
import { plainText } from '../../logs/listing';
import { describeStretch, slowStep } from '../../logs/timing/stretches';
import { describeValue } from '../../logs/values/hiddenValues';
import { printable } from '../../support/quoting';
import { formatRange, formatSimilarity, similarityOf, type Score } from '../similarity';

const DECIMALS = 2;
const LABEL_WIDTH = 12;
const SHOWN_ERRORS = 3;
const SHOWN_VALUES = 3;
const MAX_QUOTED_LENGTH = 240;

/** A few lines for a person to read. */
export function* writeSummary(report: Report): Generator<string> {
  const kinds = report.kinds();
  const rows = [...figureRows(report, kinds, String), ...newsRows(report.news(kinds), report.b)];
  yield rows.map(([label, text]) => `${label.padEnd(LABEL_WIDTH)}${printable(text)}\n`).join('');
}

/** Each is a label and its text. Whatever comes from the user goes through `quote`. */
export function figureRows(report: Report, kinds: LineKinds, quote: (text: string) => string): string[][] {
  const { a, b, score, hunks, masks, maskPatterns, notes, movedBlocks, firstDivergence: parting } = report;
  return [
    ['A', `${quote(a.name)} (${describeLength(a)})`],
    ['B', `${quote(b.name)} (${describeLength(b)})`],
    ['Similarity', describeSimilarity(score)],
    ['Matched', counted(score.matched, 'line')],
    ['Changes', describeChanges(score, hunks)],
    ...(hunkCount(hunks) > 0 ? [['Kinds', describeKinds(kinds)]] : []),
    ...(movedBlocks.length > 0 ? [['Moved', counted(movedBlocks.length, 'block')]] : []),
    ...(parting ? [['Divergence', `from line ${parting.a + 1} of A and line ${parting.b + 1} of B`]] : []),
    ['Masks', [...masks, ...maskPatterns.map((pattern) => `/${pattern}/`)].map(quote).join(', ') || 'none'],
    ...notes().map((note) => ['Note', quote(note)]),
  ];
}

function newsRows({ causes, values, lags }: LogNews, b: TextFile): string[][] {
  const quoteLine = (line: number): string => {
    const [{ text, clipped }] = b.readLines(line, line + 1, MAX_QUOTED_LENGTH);
    return `line ${line + 1}: ${plainText(text).trim()}${clipped ? '…' : ''}`;
  };
  const slow = slowStep(lags());
  const unshown = values.length - SHOWN_VALUES;
  return [
    ...causes
      .slice(0, SHOWN_ERRORS)
      .flatMap(({ head, rootCause }) => [
        ['New error', quoteLine(head)],
        ...(rootCause === undefined ? [] : [['Caused by', quoteLine(rootCause)]]),
      ]),
    ...values
      .slice(0, SHOWN_VALUES)
      .map(({ value }) => ['Value', `line ${value.example.line + 1}: ${describeValue(value)}`]),
    ...(unshown > 0 ? [['Value', `and ${grouped(unshown)} more: see approxdiff values`]] : []),
    ...(slow ? [['Timing', describeStretch(slow)]] : []),
  ];
}

function describeKinds(kinds: LineKinds): string {
  return Object.entries(countKinds(kinds))
    .map(([kind, count]) => `${grouped(count)} ${kind}`)
    .join(', ');
}

function describeLength({ lineCount, counted: { ignoredCount } }: TextFile): string {
  return `${counted(lineCount, 'line')}${ignoredCount > 0 ? `, ${grouped(ignoredCount)} ignored` : ''}`;
}

function describeSimilarity(score: Score): string {
  const proof =
    score.matched === score.upperBound ? 'exact' : `proven range ${formatRange(similarityOf(score), DECIMALS)}`;
  return `${formatSimilarity(score, DECIMALS)} (${proof})`;
}

function describeChanges({ linesA, linesB, matched }: Score, hunks: Hunks): string {
  if (hunkCount(hunks) === 0) return 'none';
  const lines = `${counted(linesA - matched, 'line')} removed and ${grouped(linesB - matched)} added`;
  return `${lines} in ${counted(hunkCount(hunks), 'hunk')}, starting at line ${hunkAt(hunks, 0).aStart + 1}`;
}
