import { basename, join } from 'node:path';
import type { Command } from 'commander';
import { isRun, statOrNothing } from '../../comparison/runs/run';
import { InputError } from '../../support/inputError';
import type { Source } from '../../text/sources/source';
import { sourceOf } from '../arguments';
import type { ExitCode } from '../exitCode';
import { print } from '../terminal/output';
import { compareFiles, Verdict } from './files';
import { compareOptions, settle, type CompareFlags, type CompareOptions } from './options';
import { printRuns } from './runs';

/** `approxdiff A B`. */
export function defineCompare(command: Command, setExitCode: (code: ExitCode) => void): void {
  for (const option of compareOptions()) command.addOption(option);
  command
    .argument('<A>', 'the old file, folder or archive, or - for standard input')
    .argument('<B>', 'the new one, or -')
    .addHelpText('after', '\nExit status: 0 for no difference, 1 for differences, 2 for trouble.')
    .action(async (pathA: string, pathB: string, flags: CompareFlags) => {
      const verdict = new Verdict();
      await compare([pathA, pathB], settle(flags), verdict);
      setExitCode(verdict.exitCode);
    });
}

async function compare(paths: string[], options: CompareOptions, verdict: Verdict): Promise<void> {
  const areRuns = await Promise.all(
    paths.map(async (path) => sourceOf(path).kind === 'file' && isRun({ name: path, path })),
  );
  if (areRuns.every(Boolean)) return printRuns(paths, options, verdict);
  const [a, b] = paths.map((path, side) =>
    labelled(areRuns[side] ? namesakeIn(path, paths[1 - side]) : path, options.label?.[side]),
  );
  const goodRuns = (options.also ?? []).map(sourceOf);
  await print(compareFiles({ a, b, goodRuns }, options, verdict), options.output, [a, b, ...goodRuns]);
}

/** As in diff, a folder beside a file stands for its file of that name. */
function namesakeIn(run: string, file: string): string {
  const namesake = join(run, basename(file));
  if (statOrNothing(namesake)?.isFile() && statOrNothing(file)) return namesake;
  const kind = statOrNothing(run)?.isDirectory() ? 'a directory' : 'an archive';
  const isMissing = file !== '-' && !statOrNothing(file);
  throw new InputError(
    isMissing
      ? `${file}: no such file or directory`
      : `${run}: is ${kind}, and ${file} is neither a folder nor an archive that can be read`,
  );
}

/** A file that is missing keeps its own name, which the message about it needs. */
function labelled(path: string, label: string | undefined): Source {
  const source = sourceOf(path);
  return label === undefined || (source.kind === 'file' && !statOrNothing(path)) ? source : { ...source, name: label };
}
