import { Option, type Command } from 'commander';
import { pluralize } from '../support/counting';
import { printable } from '../support/quoting';
import { formatEstimate } from '../comparison/similarity';
import { estimatePair, type Estimate } from '../comparison/estimate/estimatePair';
import type { TextOptions } from '../text/options';
import { outputOption, seedOption, sourceOf, textOptions } from './arguments';
import { ExitCode } from './exitCode';
import { print } from './terminal/output';
import type { ExitStatus } from './exitStatus';

const FORMATS = { summary: summarize, json: (estimate: Estimate): string => JSON.stringify(estimate) };

interface EstimateOptions extends TextOptions {
  readonly seed: number;
  readonly output?: string;
  readonly format: keyof typeof FORMATS;
}

/** `approxdiff estimate A B`. */
export function defineEstimate(command: Command, status: ExitStatus): void {
  for (const option of [seedOption(), ...textOptions(), outputOption()]) command.addOption(option);
  command
    .description('estimate the similarity of two huge files from a sample, if their lines rarely repeat')
    .addOption(new Option('--format <format>', 'what to print').choices(Object.keys(FORMATS)).default('summary'))
    .argument('<A>', 'the first file')
    .argument('<B>', 'the second file')
    .addHelpText('after', '\nExit status: 0 with an estimate or the reason why there is none, 2 for trouble.')
    .action(async (pathA: string, pathB: string, { seed, format, output, ...text }: EstimateOptions) => {
      const [a, b] = [pathA, pathB].map(sourceOf);
      const estimate = estimatePair({ a, b, text, seed });
      await print([`${FORMATS[format](estimate)}\n`], output, () => [a, b]);
      status.record(ExitCode.same);
    });
}

function summarize({ similarity, bytesRead, reason }: Estimate): string {
  const finding =
    similarity === null
      ? `no estimate. ${printable(reason)} Run approxdiff A B instead.`
      : `${formatEstimate(similarity, 1)} (an estimate, not proven)`;
  return `Similarity  ${finding}\nRead        ${pluralize(bytesRead, 'byte')}`;
}
