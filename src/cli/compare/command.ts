import type { Command } from 'commander';
import { describeFailure } from '../../support/inputError';
import { NO_FILE, type Source } from '../../text/sources/source';
import { sourceOf } from '../arguments';
import { ExitCode } from '../exitCode';
import { exitCodeForGit } from '../git/exitCode';
import { print } from '../terminal/output';
import { ExitStatus } from '../exitStatus';
import { compareFiles, differMessage } from './files';
import { withOperands } from './operands';
import { compareOptions, resolveOptions, type CompareFlags, type CompareOptions } from './options';
import { printRuns } from './runs';

/** `approxdiff A B`. */
export function defineCompare(command: Command, status: ExitStatus): void {
  for (const option of compareOptions()) command.addOption(option);
  command
    .argument('<A>', 'the old file, folder or archive, or - for standard input')
    .argument('<B>', 'the new one, or -')
    .addHelpText('after', '\nExit status: 0 for no difference, 1 for differences, 2 for trouble.')
    .action((pathA: string, pathB: string, flags: CompareFlags) => {
      const options = resolveOptions(flags);
      return (options.gitPath === undefined ? compare : compareForGit)([pathA, pathB], options, status);
    });
}

function compare(paths: readonly string[], options: CompareOptions, status: ExitStatus): Promise<void> {
  return withOperands(paths, options, ({ sources, areRuns }) => {
    if (areRuns) return printRuns(paths, sources, options, status);
    const [a, b] = sources.map((source, side): Source => {
      // Patch knows a missing file by the name /dev/null.
      const name = source === NO_FILE && options.brief ? paths[side] : source.name;
      return { ...source, name: options.label?.[side] ?? name };
    });
    const goodRuns = (options.also ?? []).map(sourceOf);
    const inputs = (): Source[] => [...paths.map(sourceOf), a, b, ...goodRuns];
    return print(compareFiles({ a, b, goodRuns }, options, status), options.output, inputs);
  });
}

/**
 * Git stops at the first exit status that it does not expect. It calls only for files that differ, so one that we
 * cannot read is reported as different, and git goes on.
 */
async function compareForGit(paths: readonly string[], options: CompareOptions, gitStatus: ExitStatus): Promise<void> {
  const [a, b] = paths.map((path, side) => ({ name: options.label?.[side] ?? path }));
  const status = new ExitStatus();
  await compare(paths, options, status).catch((error: unknown) => status.reportError(describeFailure(a, b, error)));
  if (status.exitCode === ExitCode.trouble) await print([differMessage('Files', a, b)], undefined, () => []);
  gitStatus.record(exitCodeForGit(status.exitCode !== ExitCode.same, options.gitPath ?? ''));
}
