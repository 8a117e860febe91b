import { InvalidArgumentError, Option, type Command } from 'commander';
import { formatCount } from '../support/counting';
import { checkOrder, describeOrder, type OrderReport } from '../logs/order/logOrder';
import { printable } from '../support/quoting';
import { Disorder } from '../lcs/papers/monotonicity/disorder';
import { describeUnread } from '../text/encodings/notes';
import { LineStream } from '../text/lines/streamLines';
import { outputOption, sourceOf } from './arguments';
import { print } from './terminal/output';
import { exitCodeOf, type ExitStatus } from './exitStatus';

const FORMATS = {
  summary(report: OrderReport, name: string): string {
    const place = report.firstStepBack ? `Time first steps back at line ${formatCount(report.firstStepBack)}.\n` : '';
    return `${printable(name)}: ${describeOrder(report)}\n${place}`;
  },
  json: (report: OrderReport): string => `${JSON.stringify(report)}\n`,
};

interface OrderOptions {
  readonly epsilon?: number;
  readonly output?: string;
  readonly format: keyof typeof FORMATS;
}

/** `approxdiff order FILE`. */
export function defineOrder(command: Command, status: ExitStatus): void {
  command
    .description('count the lines of a log that are out of time order')
    .option('--epsilon <e>', 'use a sketch, whose count is at most 1 + e times the true one', parseEpsilon)
    .addOption(new Option('--format <format>', 'what to print').choices(Object.keys(FORMATS)).default('summary'))
    .addOption(outputOption())
    .argument('<FILE>', 'the log, or - for standard input')
    .addHelpText('after', '\nExit status: 0 if the log is in order, 1 if it is not, 2 for trouble.')
    .action(async (path: string, { epsilon, format, output }: OrderOptions) => {
      const lines = new LineStream(sourceOf(path));
      const report = await checkOrder(path, lines, new Disorder({ epsilon }));
      await print([FORMATS[format](report, path)], output, () => [sourceOf(path)]);
      status.record(exitCodeOf(report.outOfOrder > 0, lines.unread && `${path}: ${describeUnread(lines.unread)}`));
    });
}

function parseEpsilon(text: string): number {
  const epsilon = Number(text);
  if (epsilon > 0 && Number.isFinite(epsilon)) return epsilon;
  throw new InvalidArgumentError('Expected a number above 0, such as 0.5.');
}
