import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { messageOf } from '../support/errors';
import { printable } from '../support/quoting';
import { defineCompare } from './compare';
import { defineEstimate } from './estimate';
import { ExitCode } from './exitCode';
import { defineListings } from './listings';
import { defineOrder } from './order';

const NAME = 'approxdiff';

/** Runs one command line. Whatever goes wrong ends as one line on standard error. */
export async function run(args: readonly string[]): Promise<ExitCode> {
  let exitCode: ExitCode = ExitCode.same;
  // A subcommand made with `program.command` inherits these settings, and has options of its own.
  const program = new Command(NAME)
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  defineCompare(program, (code) => (exitCode = code));
  defineListings(program, (code) => (exitCode = code));
  defineEstimate(program.command('estimate'));
  defineOrder(program.command('order'), (code) => (exitCode = code));
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    const isHelpOrVersion = error instanceof CommanderError && error.exitCode === 0;
    if (isHelpOrVersion) return exitCode;
    console.error('%s: %s', NAME, printable(describe(error)));
    return ExitCode.trouble;
  }
}

function describe(error: unknown): string {
  if (error instanceof CommanderError) return error.message.replace(/^error: /, '').replaceAll('\n', ' ');
  return messageOf(error);
}
