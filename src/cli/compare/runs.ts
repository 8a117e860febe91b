// Two folders or archives, as a table or as diff would list them.
import { realpathSync } from 'node:fs';
import type { Chunks } from '../../comparison/export/writeWhole';
import { compareRuns, type FileComparison } from '../../comparison/runs/compareRuns';
import { readRuns } from '../../comparison/runs/goodRuns';
import { pairFiles } from '../../comparison/runs/pairing';
import { openRun, type Run, type RunFile } from '../../comparison/runs/run';
import { describeFiles, describeNames, describeNews, describeOutcome } from '../../comparison/runs/wording';
import { grouped } from '../../support/counting';
import { codeSpan } from '../../support/markdownText';
import { printable } from '../../support/quoting';
import type { Source } from '../../text/sources/source';
import { sourceOf } from '../arguments';
import { complain, ExitCode } from '../exitCode';
import { print } from '../terminal/output';
import { findWith, type Verdict } from './files';
import { isLikeDiff, type CompareOptions } from './options';
import { pairsNeeded } from './threshold';
import { diffTrees } from './trees';

/** The folders that `git difftool -d` makes. It fills them with links to the files of the work tree. */
const DIFFTOOL_FOLDER = /[\\/]git-difftool\.\w+[\\/](?:left|right)$/;

const MAX_NEWS_LENGTH = 160;

export async function printRuns(paths: readonly string[], options: CompareOptions, verdict: Verdict): Promise<void> {
  const allPaths = [...paths, ...(options.also ?? [])];
  const runs: Run[] = [];
  try {
    for (const [side, path] of allPaths.entries()) {
      const followsLinks = side < paths.length && DIFFTOOL_FOLDER.test(realpathSync(path));
      const name = options.label?.[side] ?? (followsLinks ? 'ab'[side] : path);
      runs.push(await openRun({ name, path, followsLinks }));
    }
    const [a, b, ...goodRuns] = runs;
    const inputs = [...allPaths.map(sourceOf), ...runs.flatMap(({ files }) => files.map(({ source }) => source))];
    const chunks = isLikeDiff(options)
      ? diffTrees(a, b, options, verdict)
      : await table(a, b, goodRuns, options, verdict);
    await print(chunks, options.output, inputs);
    // Git takes a difference for a failure of the tool.
    if (DIFFTOOL_FOLDER.test(realpathSync(paths[0]))) verdict.forgiveDifferences();
  } finally {
    for (const run of runs) run.close();
  }
}

async function table(
  a: Run,
  b: Run,
  goodRuns: readonly Run[],
  options: CompareOptions,
  verdict: Verdict,
): Promise<Chunks> {
  const partners = (await Promise.all(goodRuns.map(({ files }) => pairFiles(files, b.files)))).flat();
  const goodFilesOf = (file?: RunFile): Source[] =>
    partners.flatMap((pair) => (file && pair.b === file && pair.a && !pair.a.isLink ? pair.a.source : []));
  const files = await compareRuns(a, b, {
    read: (sourceA, sourceB, pair) => readRuns(sourceA, sourceB, goodFilesOf(pair.b), options),
    find: (pair) => findWith(pair, options),
  });
  for (const file of files) {
    if (file.trouble) complain(file.trouble);
    verdict.note(file.trouble ? ExitCode.trouble : passes(file, options) ? ExitCode.same : ExitCode.different);
  }
  if (options.format === 'json') return [`${JSON.stringify({ nameA: a.name, nameB: b.name, files })}\n`];
  return options.format === 'markdown' ? asMarkdown(a, b, files) : asTable(a, b, files);
}

function passes(
  { equal, pairedBy, matched, linesA = 0, linesB = 0 }: FileComparison,
  { failBelow }: CompareOptions,
): boolean {
  if (equal || failBelow === undefined || pairedBy === null || matched === null) return equal;
  return matched >= pairsNeeded(failBelow, linesA + linesB);
}

function* asTable(a: Run, b: Run, files: readonly FileComparison[]): Generator<string> {
  yield `A  ${printable(a.name)}\nB  ${printable(b.name)}\n${describeFiles(files)}.\n\n`;
  const heading = ['New errors', 'New lines', 'Similarity'];
  const rows = files.map((file) => [
    ...[file.newErrors, file.newLines].map((count) => (count ? grouped(count) : '')),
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
    for (const news of describeNews(file))
      yield line([], `  line ${news.line + 1}: ${news.text.slice(0, MAX_NEWS_LENGTH)}`);
  }
}

function* asMarkdown(a: Run, b: Run, files: readonly FileComparison[]): Generator<string> {
  yield `# ${codeSpan(a.name)} against ${codeSpan(b.name)}\n\n${describeFiles(files)}.\n\n`;
  for (const file of files.filter(({ equal, values }) => !equal || values > 0)) {
    yield `- ${codeSpan(describeNames(file))}: ${describeOutcome(file)}\n`;
    for (const { line, text } of describeNews(file)) yield `  - Line ${grouped(line + 1)}: ${codeSpan(text)}\n`;
  }
}
