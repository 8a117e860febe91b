import type { TextFile } from '../../text/lines/textFile';
import type { Report } from './report';
import { pluralize, formatCount } from '../../support/counting';
import { hunkAt, hunkCount, type Hunks } from '../changes/hunks';
import type { Explanation } from '../findings/explanation';
import { FINDING_LABELS, MINOR_KINDS, NOTHING_STANDS_OUT, type Finding } from '../findings/finding';
import type { KindCounts } from '../kinds/lineKinds';
import { printable } from '../../support/quoting';
import { formatRange, formatSimilarity, similarityOf, type Score } from '../similarity';

const DECIMALS = 2;
const LABEL_WIDTH = 12;
/** The summary shows up to this many findings on values, and as many of all other kinds together. */
const SHOWN_FINDINGS = 3;

/** A few lines for a person to read. */
export function* writeSummary(report: Report): Generator<string> {
  const explanation = report.explain();
  const rows = [...figureRows(report, explanation, String), ...findingRows(report, explanation)];
  yield rows.map(([label, text]) => `${label.padEnd(LABEL_WIDTH)}${printable(text)}\n`).join('');
}

/** Each row is a label and its text. Names, patterns and notes go through `quote`. */
export function figureRows(report: Report, explanation: Explanation, quote: (text: string) => string): string[][] {
  const { counts, divergence, limits, valueLimits } = explanation;
  const { a, b, score, hunks, masks, maskPatterns, notes, movedBlocks } = report;
  return [
    ['A', `${quote(a.name)} (${describeLength(a)})`],
    ['B', `${quote(b.name)} (${describeLength(b)})`],
    ['Similarity', describeSimilarity(score)],
    ['Matched', pluralize(score.matched, 'line')],
    ['Changes', describeChanges(score, hunks)],
    ...(hunkCount(hunks) > 0 ? [['Kinds', describeKinds(counts)]] : []),
    ...(movedBlocks.length > 0 ? [['Moved', pluralize(movedBlocks.length, 'block')]] : []),
    ...(divergence ? [['Divergence', `from line ${divergence.a + 1} of A and line ${divergence.b + 1} of B`]] : []),
    ['Masks', [...masks, ...maskPatterns.map((pattern) => `/${pattern}/`)].map(quote).join(', ') || 'none'],
    ...[...notes(), ...limits, ...valueLimits].map((note) => ['Note', quote(note)]),
  ];
}

function findingRows({ isLog, hunks }: Report, { findings, errors, values }: Explanation): string[][] {
  if (findings.length === 0) return isLog && hunkCount(hunks) > 0 ? [['Finding', NOTHING_STANDS_OUT]] : [];
  const notable = findings.filter(({ kind }, at) => at === 0 || !MINOR_KINDS.includes(kind));
  const first = (isOfGroup: (finding: Finding) => boolean): Finding[] =>
    notable.filter(isOfGroup).slice(0, SHOWN_FINDINGS);
  const shown = [...first(({ kind }) => kind === 'value'), ...first(({ kind }) => kind !== 'value')];
  const unshownErrors = errors.length - shown.filter(({ kind }) => kind === 'error').length;
  const unshownValues = values.length - SHOWN_FINDINGS;
  return [
    ...notable.filter((finding) => shown.includes(finding) || finding.kind === 'timing').flatMap(rowsOf),
    ...(unshownValues > 0 ? [['Value', `and ${formatCount(unshownValues)} more: see approxdiff values`]] : []),
    ...(unshownErrors > 0
      ? [['Not shown', `${pluralize(unshownErrors, 'more new error')}: see approxdiff messages`]]
      : []),
  ];
}

function rowsOf({ kind, text, causedBy }: Finding): string[][] {
  return [[FINDING_LABELS[kind], text], ...(causedBy ? [['Caused by', causedBy.text]] : [])];
}

function describeKinds(counts: KindCounts): string {
  return Object.entries(counts)
    .map(([kind, count]) => `${formatCount(count)} ${kind}`)
    .join(', ');
}

function describeLength({ lineCount, counted: { ignoredCount } }: TextFile): string {
  return `${pluralize(lineCount, 'line')}${ignoredCount > 0 ? `, ${formatCount(ignoredCount)} ignored` : ''}`;
}

function describeSimilarity(score: Score): string {
  const proof =
    score.matched === score.upperBound ? 'exact' : `proven range ${formatRange(similarityOf(score), DECIMALS)}`;
  return `${formatSimilarity(score, DECIMALS)} (${proof})`;
}

function describeChanges({ linesA, linesB, matched }: Score, hunks: Hunks): string {
  if (hunkCount(hunks) === 0) return 'none';
  const lines = `${pluralize(linesA - matched, 'line')} removed and ${formatCount(linesB - matched)} added`;
  return `${lines} in ${pluralize(hunkCount(hunks), 'hunk')}, starting at line ${hunkAt(hunks, 0).aStart + 1}`;
}
