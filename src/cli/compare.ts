import { Option, type Command } from 'commander';
import { comparisonOf } from '../comparison/comparison';
import { FORMATS, type FormatName } from '../comparison/formats';
import { createAligner, type AlignerOptions } from '../lcs/aligner';
import type { Problem } from '../lcs/alignment';
import { Budget } from '../lcs/budget';
import { ALGORITHM_NAMES, DEFAULT_BUDGET_MILLISECONDS } from '../lcs/choices';
import type { TextOptions } from '../text/options';
import { readPair } from '../text/readPair';
import { parseMilliseconds, seedOption, sourceOf, textOptions } from './arguments';
import { ExitCode } from './exitCode';
import { print } from './output';

interface CompareOptions extends TextOptions, AlignerOptions {
  readonly budget: number;
  readonly exact?: boolean;
  readonly format: FormatName;
}

/** `approxdiff A B`. */
export function defineCompare(command: Command, setExitCode: (code: ExitCode) => void): void {
  const options = [
    new Option('--budget <ms>', 'time for aligning, after reading')
      .argParser(parseMilliseconds)
      .default(DEFAULT_BUDGET_MILLISECONDS),
    new Option('--exact', 'refine to the end, however long it takes'),
    new Option('--algorithm <name>', 'a named algorithm gives its own result, unpolished')
      .choices(ALGORITHM_NAMES)
      .default('auto'),
    seedOption(),
    ...textOptions(),
    new Option('--format <format>', 'what to print').choices(Object.keys(FORMATS)).default('summary'),
  ];
  for (const option of options) command.addOption(option);
  command
    .argument('<A>', 'the old file')
    .argument('<B>', 'the new file')
    .addHelpText('after', '\nExit status: 0 for no difference, 1 for differences, 2 for trouble.')
    .action(async (pathA: string, pathB: string, values: CompareOptions) =>
      setExitCode(await compare(pathA, pathB, values)),
    );
}

async function compare(pathA: string, pathB: string, options: CompareOptions): Promise<ExitCode> {
  const { strict, whitespace, algorithm, seed } = options;
  const start = performance.now();
  const pair = await readPair(sourceOf(pathA), sourceOf(pathB), { strict, whitespace });
  const read = performance.now();
  try {
    const budget = new Budget(options.exact ? {} : { milliseconds: options.budget });
    const alignment = createAligner(pair.problem, { algorithm, seed }).improve(budget);
    const milliseconds = { reading: Math.round(read - start), aligning: Math.round(performance.now() - read) };
    await print(FORMATS[options.format]({ ...comparisonOf(pair, alignment), milliseconds }));
    return hasEqualSides(pair.problem) ? ExitCode.same : ExitCode.different;
  } finally {
    pair.close();
  }
}

/** Asks the lines, not the alignment, so that the exit status is right with any algorithm and any budget. */
function hasEqualSides({ a, b }: Problem): boolean {
  return a.length === b.length && a.every((symbol, line) => symbol === b[line]);
}
