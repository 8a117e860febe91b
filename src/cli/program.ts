import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { messageOf } from '../support/errors';
import { printable } from '../support/quoting';
import { defineCompare } from './compare/command';
import { withImpliedValues } from './compare/options';
import { fromGit, unmergedPath } from './git/arguments';
import { exitCodeForGit } from './git/exitCode';
import { defineNearest } from './nearest';
import { defineEstimate } from './estimate';
import { complain, ExitCode, NAME } from './exitCode';
import { defineListings } from './listings';
import { defineOrder } from './order';
import { ExitStatus } from './exitStatus';

/** Runs one command line. Whatever goes wrong ends as one line on standard error. */
export async function run(args: readonly string[]): Promise<ExitCode> {
  // Each write handles its own failure, but an `error` event with no listener would end the process.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const status = new ExitStatus();
  try {
    const ownArgs = withImpliedValues(fromGit(args) ?? args);
    const program = comparingProgram(status);
    if (!namesTwoFiles(ownArgs)) defineSubcommands(program, status);
    await program.parseAsync(ownArgs, { from: 'user' });
    return status.exitCode;
  } catch (error) {
    const isHelpOrVersion = error instanceof CommanderError && error.exitCode === 0;
    if (isHelpOrVersion) return ExitCode.same;
    const unmerged =
      error instanceof CommanderError && error.code === 'commander.missingArgument' && unmergedPath(args);
    if (unmerged) {
      console.log(`* Unmerged path ${printable(unmerged)}`);
      return exitCodeForGit(true, unmerged);
    }
    complain(describe(error));
    return ExitCode.trouble;
  }
}

function comparingProgram(status: ExitStatus): Command {
  // A subcommand made with `program.command` inherits these settings, and has options of its own.
  const program = new Command(NAME)
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  defineCompare(program, status);
  return program;
}

function defineSubcommands(program: Command, status: ExitStatus): void {
  defineListings(program, status);
  defineNearest(program.command('nearest'), status);
  defineEstimate(program.command('estimate'), status);
  defineOrder(program.command('order'), status);
}

/** After a flag or `--`, two operands are files, even if the first is called `messages`. */
function namesTwoFiles(args: readonly string[]): boolean {
  if (!args.at(0)?.startsWith('-')) return false;
  return comparingProgram(new ExitStatus()).parseOptions([...args]).operands.length === 2;
}

function describe(error: unknown): string {
  if (error instanceof CommanderError) return error.message.replace(/^error: /, '').replaceAll('\n', ' ');
  return messageOf(error);
}
