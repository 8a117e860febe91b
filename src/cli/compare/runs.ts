// Two folders or archives, as a table or as diff would list them.
import { realpathSync } from 'node:fs';
import { openRun, type Run } from '../../comparison/runs/run';
import { filesIn } from '../../comparison/runs/runFiles';
import { Exclusions } from '../../comparison/trees/exclusions';
import { systemPath } from '../../support/fileNames';
import { NO_FILE, type Source } from '../../text/sources/source';
import { sourceOf } from '../arguments';
import { ExitCode } from '../exitCode';
import { isTrustedByDifftool } from '../git/exitCode';
import { print } from '../terminal/output';
import { ExitStatus } from '../exitStatus';
import { isLikeDiff, type CompareOptions } from './options';
import { tableOfFiles } from './table';
import { diffRuns } from './trees';

/** The folders that `git difftool -d` makes. It fills them with links to the files of the work tree. */
const DIFFTOOL_FOLDER = /[\\/]git-difftool\.\w+[\\/](?:left|right)$/;

/** Compares two folders or archives. `paths` are as they were typed, and `operands` are their sources. */
export async function printRuns(
  paths: readonly string[],
  operands: readonly Source[],
  options: CompareOptions,
  callerStatus: ExitStatus,
): Promise<void> {
  const isDifftool = operands.every(
    (source) => source.kind === 'file' && DIFFTOOL_FOLDER.test(realpathSync.native(systemPath(source.path))),
  );
  const names = paths.map((path, side) => options.label?.[side] ?? (isDifftool ? 'ab'[side] : path));
  const goodRuns = (options.also ?? []).map(sourceOf);
  const exclusions = new Exclusions(options.exclude);
  const status = new ExitStatus();
  const runs: Run[] = [];
  try {
    for (const [side, source] of [...operands, ...goodRuns].entries()) {
      const name = names.at(side) ?? source.name;
      const run = source === NO_FILE ? emptyRun(name) : await openRun({ ...source, name }, exclusions);
      runs.push({ ...run, follows: isDifftool ? 'files' : options.dereference ? undefined : 'none' });
    }
    const chunks = isLikeDiff(options)
      ? diffRuns(runs, operands, options, status)
      : await tableOfFiles(runs, exclusions, options, status);
    await print(chunks, options.output, () => [...paths.map(sourceOf), ...goodRuns, ...runs.flatMap(sourcesIn)]);
  } finally {
    for (const run of runs) run.close();
  }
  // Unless it trusts the exit code, `git difftool` takes status 1 for a failure of the tool.
  const hidesDifference = isDifftool && !isTrustedByDifftool() && status.exitCode === ExitCode.different;
  callerStatus.record(hidesDifference ? ExitCode.same : status.exitCode);
}

function emptyRun(name: string): Run {
  return { name, isArchive: false, top: { kind: 'folder', list: () => new Map() }, close: () => undefined };
}

function sourcesIn({ top }: Run): Source[] {
  return filesIn(top, () => true).flatMap((file) => (file.kind === 'file' ? file.source : []));
}
