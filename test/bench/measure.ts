import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { removeFolder, temporaryFolder } from '../project';

/** What a whole process took. */
export interface Cost {
  seconds: number;
  /** Unknown where there is no `time` program, as on Windows. */
  peakBytes?: number;
}

const TIME = '/usr/bin/time';
const TIME_DIALECT =
  process.platform === 'linux'
    ? { flags: ['-f', 'peak %M'], peak: /^peak (\d+)$/m, unit: 1024 }
    : { flags: ['-l'], peak: /(\d+) +maximum resident set size/, unit: 1 };

/** Diff programs exit with 0 for no difference and 1 for differences. */
const DIFF_STATUSES: (number | null)[] = [0, 1];

/** Short runs are at the mercy of the machine, so each is the median of this many. */
const REPEATS = 5;

/** The runs take turns, so that a slow minute falls on all alike. */
export function medians(...runs: (() => Cost)[]): Cost[] {
  const rounds = Array.from({ length: REPEATS }, () => runs.map((run) => run()));
  return runs.map((_, at) => rounds.map((round) => round[at]).sort((x, y) => x.seconds - y.seconds)[REPEATS >> 1]);
}

/** Runs a diff program to its end. Its output goes to a file, so that no reader slows it down. */
export function measure(command: string[], env: NodeJS.ProcessEnv = {}): Cost & { output: Buffer } {
  const [program, ...args] = existsSync(TIME) ? [TIME, ...TIME_DIALECT.flags, ...command] : command;
  const folder = temporaryFolder();
  const outputFile = join(folder, 'output');
  const descriptor = openSync(outputFile, 'w');

  const start = performance.now();
  const { error, status, stderr } = spawnSync(program, args, {
    stdio: ['ignore', descriptor, 'pipe'],
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;

  closeSync(descriptor);
  const output = readFileSync(outputFile);
  removeFolder(folder);
  // A crash may also end with status 1, which must not pass for a diff that changed nothing.
  if (!DIFF_STATUSES.includes(status) || (status === 1 && output.length === 0)) {
    throw new Error(`${command.join(' ')} failed: ${error?.message ?? stderr}`);
  }
  const peak = TIME_DIALECT.peak.exec(stderr)?.[1];
  return { seconds, peakBytes: peak ? Number(peak) * TIME_DIALECT.unit : undefined, output };
}
