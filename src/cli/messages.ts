import { Option, type Command } from 'commander';
import { compareMessages } from '../logs/messages/compareMessages';
import { MESSAGE_FORMATS } from '../logs/messages/formats';
import type { TextOptions } from '../text/options';
import { textOptions } from './arguments';
import { ExitCode } from './exitCode';
import { print } from './output';
import { withPair } from './withPair';

interface MessagesOptions extends TextOptions {
  readonly format: keyof typeof MESSAGE_FORMATS;
}

/** `approxdiff messages A B`. */
export function defineMessages(command: Command, setExitCode: (code: ExitCode) => void): void {
  for (const option of textOptions()) command.addOption(option);
  command
    .description('list the messages that differ between two logs, errors first')
    .addOption(
      new Option('--format <format>', 'what to print').choices(Object.keys(MESSAGE_FORMATS)).default('summary'),
    )
    .argument('<A>', 'the log of the good run, or - for standard input')
    .argument('<B>', 'the log of the bad run, or -')
    .addHelpText('after', '\nExit status: 0 if no message differs, 1 if one does or may, 2 for trouble.')
    .action(async (pathA: string, pathB: string, values: MessagesOptions) =>
      setExitCode(await listMessages(pathA, pathB, values)),
    );
}

function listMessages(pathA: string, pathB: string, options: MessagesOptions): Promise<ExitCode> {
  return withPair(pathA, pathB, options, async (pair) => {
    const report = await compareMessages(pair);
    await print(MESSAGE_FORMATS[options.format](pair, report));
    return report.messages.length === 0 && report.linesLeftOut === 0 ? ExitCode.same : ExitCode.different;
  });
}
