import { Option, type Command } from 'commander';
import { budgetFor } from '../comparison/budgetFor';
import { reportOf } from '../comparison/export/report';
import { FORMAT_NAMES, FORMATS, type FormatName } from '../comparison/export/formats';
import { findingsOf } from '../comparison/findings';
import { createAligner, type AlignerOptions } from '../lcs/aligner';
import type { BoundedAlignment, Problem } from '../lcs/alignment';
import { ALGORITHM_NAMES, type Allowance } from '../lcs/choices';
import type { TextOptions } from '../text/options';
import { parseAllowance, seedOption, textOptions } from './arguments';
import { ExitCode } from './exitCode';
import { print } from './output';
import { withProgressLine } from './progressLine';
import { decides, pairsNeeded, parsePercent, refineUntilDecided } from './threshold';
import { withPair } from './withPair';

interface CompareOptions extends TextOptions, AlignerOptions {
  readonly budget: Allowance;
  readonly exact?: boolean;
  readonly failBelow?: string;
  readonly format: FormatName;
}

/** `approxdiff A B`. */
export function defineCompare(command: Command, setExitCode: (code: ExitCode) => void): void {
  const options = [
    new Option('--budget <auto|ms>', 'for aligning: work that grows with the input, or a time limit')
      .argParser(parseAllowance)
      .default('auto'),
    new Option('--exact', 'refine to the end, however long it takes'),
    new Option('--algorithm <name>', 'a named algorithm gives its own result, unpolished')
      .choices(ALGORITHM_NAMES)
      .default('auto'),
    seedOption(),
    ...textOptions(),
    new Option('--fail-below <percent>', 'exit with 1 only if the similarity is proven to be lower').argParser(
      parsePercent,
    ),
    new Option('--format <format>', 'what to print').choices(FORMAT_NAMES).default('summary'),
  ];
  for (const option of options) command.addOption(option);
  command
    .argument('<A>', 'the old file, or - for standard input')
    .argument('<B>', 'the new file, or -')
    .addHelpText('after', '\nExit status: 0 for no difference, 1 for differences, 2 for trouble.')
    .action(async (pathA: string, pathB: string, values: CompareOptions) =>
      setExitCode(await compare(pathA, pathB, values)),
    );
}

function compare(pathA: string, pathB: string, options: CompareOptions): Promise<ExitCode> {
  const { algorithm, seed, failBelow } = options;
  const start = performance.now();
  const strict = options.strict ?? FORMATS[options.format].isStrict;
  return withPair(pathA, pathB, { ...options, strict }, async (pair) => {
    const read = performance.now();
    const { problem } = pair;
    const budget = budgetFor(problem, options.budget);
    const needed = failBelow === undefined ? undefined : pairsNeeded(failBelow, problem.a.length + problem.b.length);
    const aligner = createAligner(problem, { algorithm, seed });
    if (options.exact) withProgressLine(aligner, (unlimited) => aligner.improve(unlimited));
    else aligner.improve(budget);
    if (needed !== undefined && algorithm === 'auto')
      withProgressLine(aligner, (unlimited) => refineUntilDecided(aligner, needed, unlimited));
    const findings = findingsOf(pair, aligner.best);
    const milliseconds = { reading: Math.round(read - start), aligning: Math.round(performance.now() - read) };
    await print(FORMATS[options.format].write({ ...reportOf(pair, findings), milliseconds }));
    const passes = hasEqualSides(problem) || (needed !== undefined && reaches(aligner.best, needed));
    return passes ? ExitCode.same : ExitCode.different;
  });
}

function reaches(alignment: BoundedAlignment, needed: number): boolean {
  if (decides(alignment, needed)) return alignment.matched >= needed;
  throw new Error("--fail-below lies within this algorithm's proven range; use --algorithm auto to decide it");
}

/** Asks the lines, not the alignment, so that the exit status is right with any algorithm and any budget. */
function hasEqualSides({ a, b }: Problem): boolean {
  return a.length === b.length && a.every((symbol, line) => symbol === b[line]);
}
