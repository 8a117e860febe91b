// The exit status is 2 until the program has finished, so that a stall or a crash never reads as "no difference".
import { messageOf } from '../support/errors';
import { exactArguments } from '../support/fileNames';
import { guardingHeap } from '../support/memory/smallHeap';
import { complain, ExitCode } from './exitCode';
import { loadProgram } from './loadProgram';

process.exitCode = ExitCode.trouble;

function fail(message: string): never {
  complain(message);
  process.exit(ExitCode.trouble);
}

function failUnexpectedly(error: unknown): never {
  fail(`stopped unexpectedly: ${messageOf(error)}`);
}

function reportStall(): never {
  fail('stopped before the work was finished, so there is no result');
}

process.on('uncaughtException', failUnexpectedly);
process.on('unhandledRejection', failUnexpectedly);
process.on('beforeExit', reportStall);

// The program is loaded only now, so that these guards cover its loading too.
guardingHeap(() => loadProgram().run(exactArguments())).then(
  (exitCode) => {
    process.off('beforeExit', reportStall);
    process.exitCode = exitCode;
  },
  (error: unknown) => fail(messageOf(error)),
);
