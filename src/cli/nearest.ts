import { Option, type Command } from 'commander';
import { rankNearest, type Ranking } from '../comparison/runs/nearest';
import { isFolder } from '../comparison/runs/run';
import { filesIn, type RunFile } from '../comparison/runs/runFiles';
import { formatSimilarity } from '../comparison/similarity';
import { diskTree } from '../comparison/trees/diskTree';
import { nameIn } from '../comparison/trees/tree';
import { InputError } from '../support/inputError';
import { printable } from '../support/quoting';
import type { TextOptions } from '../text/options';
import { outputOption, sourceOf, textOptions } from './arguments';
import { ExitCode } from './exitCode';
import { print } from './terminal/output';
import type { ExitStatus } from './exitStatus';

const DECIMALS = 1;

const FORMATS = {
  summary({ candidates }: Ranking): string {
    const figures = candidates.map((candidate) => formatSimilarity(candidate, DECIMALS));
    const width = figures.reduce((most, { length }) => Math.max(most, length), 0);
    return candidates.map(({ name }, rank) => `${figures[rank].padStart(width)}  ${printable(name)}\n`).join('');
  },
  json: (ranking: Ranking): string => `${JSON.stringify(ranking)}\n`,
};

interface NearestOptions extends TextOptions {
  readonly format: keyof typeof FORMATS;
  readonly output?: string;
}

/** `approxdiff nearest FILE CANDIDATE…`. */
export function defineNearest(command: Command, status: ExitStatus): void {
  for (const option of [...textOptions(), outputOption()]) command.addOption(option);
  command
    .description('rank files by their similarity to one, the best first')
    .addOption(new Option('--format <format>', 'what to print').choices(Object.keys(FORMATS)).default('summary'))
    .argument('<FILE>', 'the file to find a match for, or - for standard input')
    .argument('<CANDIDATE...>', 'the files to choose from, or folders of them')
    .addHelpText('after', '\nExit status: 0, or 2 for trouble, such as a candidate that cannot be read.')
    .action(async (path: string, paths: string[], options: NearestOptions) => {
      const [file, found] = [sourceOf(path), paths.flatMap(candidatesAt)];
      const candidates = found.flatMap((entry) => (entry.kind === 'file' ? entry.source : []));
      const unlisted = found.flatMap((entry) =>
        entry.kind === 'unreadable' ? { name: entry.path, trouble: entry.failure } : [],
      );
      if (candidates.length === 0)
        throw new InputError(unlisted.at(0)?.trouble ?? `${paths.join(', ')}: holds no file`);
      const ranking = await rankNearest(file, candidates, options);
      const unreadable = [...unlisted, ...ranking.unreadable];
      await print([FORMATS[options.format]({ ...ranking, unreadable })], options.output, () => [file, ...candidates]);
      for (const { trouble } of unreadable) status.reportError(trouble);
      status.record(ExitCode.same);
    });
}

/** The shells of Windows expand no wildcards, so a folder stands for its files. */
function candidatesAt(path: string): RunFile[] {
  const source = sourceOf(path);
  if (!isFolder(source)) return [{ kind: 'file', path, source }];
  const files = filesIn(diskTree(path, path), (_, { isOutside }) => isOutside);
  return files.map((file) => ({ ...file, path: nameIn(path, file.path) }));
}
