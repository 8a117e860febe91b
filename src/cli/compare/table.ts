// Two folders or archives as a table of files.
import type { Chunks } from '../../comparison/export/writeWhole';
import { compareRuns, type FileComparison } from '../../comparison/runs/compareRuns';
import { readWithGoodRuns } from '../../comparison/runs/goodRuns';
import type { Run } from '../../comparison/runs/run';
import {
  describeFiles,
  describeNames,
  describeFindings,
  describeOutcome,
  isKnownToDiffer,
} from '../../comparison/runs/describe';
import type { Exclusions } from '../../comparison/trees/exclusions';
import { formatCount } from '../../support/counting';
import { codeSpan } from '../../support/markdownText';
import { printable } from '../../support/quoting';
import { ExitCode } from '../exitCode';
import { exitCodeOf, type ExitStatus } from '../exitStatus';
import { alignAndDiff } from './align';
import type { CompareOptions } from './options';
import { pairsNeeded } from './threshold';

const MAX_FINDING_LENGTH = 160;

/** The JSON output. Its field names are public: see docs/reference/json.md. */
interface Table {
  readonly nameA: string;
  readonly nameB: string;
  readonly files: readonly FileComparison[];
  readonly excluded: number;
}

/** `runs` are A, B and the further good ones. */
export async function tableOfFiles(
  runs: readonly Run[],
  exclusions: Exclusions,
  options: CompareOptions,
  status: ExitStatus,
): Promise<Chunks> {
  const finish = status.begin();
  const files = await compareRuns(runs, {
    read: (a, b, goodRuns) => readWithGoodRuns(a, b, goodRuns, options),
    diff: (pair) => alignAndDiff(pair, options),
  });
  for (const file of files) status.record(exitCodeOf(isKnownToDiffer(file) && !passes(file, options), file.trouble));
  finish(ExitCode.same);
  const table = { nameA: runs[0].name, nameB: runs[1].name, files, excluded: exclusions.leftOut.size };
  if (options.format === 'json') return [`${JSON.stringify(table)}\n`];
  return options.format === 'markdown' ? asMarkdown(table) : [[...asText(table)].join('')];
}

function passes({ pairedBy, matched, linesA = 0, linesB = 0 }: FileComparison, { failBelow }: CompareOptions): boolean {
  if (failBelow === undefined || pairedBy === null || matched === null) return false;
  return matched >= pairsNeeded(failBelow, linesA + linesB);
}

function* asText({ nameA, nameB, files, excluded }: Table): Generator<string> {
  yield `A  ${printable(nameA)}\nB  ${printable(nameB)}\n${describeFiles(files, excluded)}.\n\n`;
  const heading = ['New errors', 'New lines', 'Similarity'];
  const rows = files.map((file) => [
    ...[file.newErrors, file.newLines].map((count) => (count ? formatCount(count) : '')),
    describeOutcome(file),
  ]);
  const widths = heading.map((title, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), title.length),
  );
  const line = (cells: string[], text: string): string =>
    `${widths.map((width, column) => (cells[column] ?? '').padStart(width)).join('  ')}  ${printable(text)}\n`;
  yield line(heading, 'File');
  for (const [index, file] of files.entries()) {
    yield line(rows[index], describeNames(file));
    for (const finding of describeFindings(file)) yield line([], `  ${finding.slice(0, MAX_FINDING_LENGTH)}`);
    if (file.hint) yield line([], `  ${file.hint}`);
  }
}

function* asMarkdown({ nameA, nameB, files, excluded }: Table): Generator<string> {
  yield `# ${codeSpan(nameA)} against ${codeSpan(nameB)}\n\n${describeFiles(files, excluded)}.\n\n`;
  for (const file of files.filter(({ equal, values }) => !equal || values > 0)) {
    yield `- ${codeSpan(describeNames(file))}: ${describeOutcome(file)}\n`;
    for (const finding of describeFindings(file)) yield `  - ${codeSpan(finding)}\n`;
  }
}
