import type { Command } from 'commander';
import { describeFailure } from '../../support/inputError';
import { NO_FILE, type Source } from '../../text/sources/source';
import { sourceOf } from '../arguments';
import { ExitCode } from '../exitCode';
import { exitCodeForGit } from '../git/exitCode';
import { print } from '../terminal/output';
import { Verdict } from '../verdict';
import { compareFiles, theyDiffer } from './files';
import { withOperands } from './operands';
import { compareOptions, settle, type CompareFlags, type CompareOptions } from './options';
import { printRuns } from './runs';

/** `approxdiff A B`. */
export function defineCompare(command: Command, verdict: Verdict): void {
  for (const option of compareOptions()) command.addOption(option);
  command
    .argument('<A>', 'the old file, folder or archive, or - for standard input')
    .argument('<B>', 'the new one, or -')
    .addHelpText('after', '\nExit status: 0 for no difference, 1 for differences, 2 for trouble.')
    .action((pathA: string, pathB: string, flags: CompareFlags) => {
      const options = settle(flags);
      return (options.gitPath === undefined ? compare : compareForGit)([pathA, pathB], options, verdict);
    });
}

function compare(paths: readonly string[], options: CompareOptions, verdict: Verdict): Promise<void> {
  return withOperands(paths, options, ({ sources, areRuns }) => {
    if (areRuns) return printRuns(paths, sources, options, verdict);
    const [a, b] = sources.map((source, side): Source => {
      // Patch knows a missing file by the name /dev/null.
      const name = source === NO_FILE && options.brief ? paths[side] : source.name;
      return { ...source, name: options.label?.[side] ?? name };
    });
    const goodRuns = (options.also ?? []).map(sourceOf);
    const inputs = (): Source[] => [...paths.map(sourceOf), a, b, ...goodRuns];
    return print(compareFiles({ a, b, goodRuns }, options, verdict), options.output, inputs);
  });
}

/** Git gives up at the first trouble. It has seen that the two differ, so that is said of a file that we cannot read. */
async function compareForGit(paths: readonly string[], options: CompareOptions, forGit: Verdict): Promise<void> {
  const [a, b] = paths.map((path, side) => ({ name: options.label?.[side] ?? path }));
  const verdict = new Verdict();
  await compare(paths, options, verdict).catch((error: unknown) => verdict.noteTrouble(describeFailure(a, b, error)));
  if (verdict.exitCode === ExitCode.trouble) await print([theyDiffer('Files', a, b)], undefined, () => []);
  forGit.note(exitCodeForGit(verdict.exitCode !== ExitCode.same, options.gitPath ?? ''));
}
