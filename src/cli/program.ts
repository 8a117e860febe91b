import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { messageOf } from '../support/errors';
import { printable } from '../support/quoting';
import { defineCompare } from './compare/command';
import { withImpliedValues } from './compare/options';
import { fromGit, unmergedPath } from './git';
import { defineNearest } from './nearest';
import { defineEstimate } from './estimate';
import { complain, ExitCode, NAME } from './exitCode';
import { defineListings } from './listings';
import { defineOrder } from './order';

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
  defineNearest(program.command('nearest'), (code) => (exitCode = code));
  defineEstimate(program.command('estimate'));
  defineOrder(program.command('order'), (code) => (exitCode = code));
  try {
    const gitArgs = fromGit(args);
    await program.parseAsync(withImpliedValues(gitArgs ?? args), { from: 'user' });
    // Git stops at the first status that is not 0.
    return gitArgs ? ExitCode.same : exitCode;
  } catch (error) {
    const isHelpOrVersion = error instanceof CommanderError && error.exitCode === 0;
    if (isHelpOrVersion) return exitCode;
    const unmerged =
      error instanceof CommanderError && error.code === 'commander.missingArgument' && unmergedPath(args);
    if (unmerged) {
      console.log(`* Unmerged path ${printable(unmerged)}`);
      return ExitCode.same;
    }
    complain(describe(error));
    return ExitCode.trouble;
  }
}

function describe(error: unknown): string {
  if (error instanceof CommanderError) return error.message.replace(/^error: /, '').replaceAll('\n', ' ');
  return messageOf(error);
}
