import { Option, type Command } from 'commander';
import { rankNearest, type Ranking } from '../comparison/runs/nearest';
import { formatSimilarity } from '../comparison/similarity';
import { InputError } from '../support/inputError';
import { printable } from '../support/quoting';
import type { TextOptions } from '../text/options';
import { outputOption, sourceOf, textOptions } from './arguments';
import { complain, ExitCode } from './exitCode';
import { print } from './terminal/output';
import { listFolder, statOrNothing } from '../comparison/runs/run';
import type { Source } from '../text/sources/source';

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
export function defineNearest(command: Command, setExitCode: (code: ExitCode) => void): void {
  for (const option of [...textOptions(), outputOption()]) command.addOption(option);
  command
    .description('rank files by their similarity to one, the best first')
    .addOption(new Option('--format <format>', 'what to print').choices(Object.keys(FORMATS)).default('summary'))
    .argument('<FILE>', 'the file to find a match for, or - for standard input')
    .argument('<CANDIDATE...>', 'the files to choose from, or folders of them')
    .addHelpText('after', '\nExit status: 0, or 2 for trouble, such as a candidate that cannot be read.')
    .action(async (path: string, paths: string[], options: NearestOptions) => {
      const [file, candidates] = [sourceOf(path), paths.flatMap(candidatesAt)];
      if (candidates.length === 0) throw new InputError(`${paths.join(', ')}: holds no file`);
      const ranking = await rankNearest(file, candidates, options);
      await print([FORMATS[options.format](ranking)], options.output, [file, ...candidates]);
      for (const { trouble } of ranking.unreadable) complain(trouble);
      if (ranking.unreadable.length > 0) setExitCode(ExitCode.trouble);
    });
}

/** The shells of Windows expand no wildcards, so a folder stands for its files. */
function candidatesAt(path: string): Source[] {
  if (!statOrNothing(path)?.isDirectory()) return [sourceOf(path)];
  return listFolder({ name: path, path }).files.flatMap(({ source, isLink }) => (isLink ? [] : source));
}
