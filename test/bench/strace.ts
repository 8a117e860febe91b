// Real logs: the system calls of ordinary commands on a folder made for them.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../project';
import type { Pair } from './pairs';

const FILE_NAMES = Array.from({ length: 2000 }, (_, index) => `part-${index}.txt`);
const FEW_FILES = FILE_NAMES.slice(0, 200);

export const MISSING_FILE = FEW_FILES[150];

const COMMANDS = {
  cat: ['cat', FILE_NAMES[0]],
  sh: ['sh', '-c', 'for file in part-1?.txt; do wc -l "$file"; done'],
  ls: ['ls', '-ln'],
  tar: ['tar', '--numeric-owner', '-cf', '../parts.tar', ...FILE_NAMES],
};

/** False too where the system forbids tracing. */
export function canTrace(): boolean {
  return spawnSync('strace', ['true']).status === 0;
}

/** Two runs of each command. */
export function repeatedRuns(): Pair[] {
  const folder = folderOfFiles();
  return Object.entries(COMMANDS).map(([name, command]) => {
    // So that the first run does not differ by creating what the second finds.
    trace(command, folder);
    return { name: `strace ${name}`, a: trace(command, folder), b: trace(command, folder) };
  });
}

/** Two runs of one command, the second without `MISSING_FILE`. */
export function runsWithMissingFile(): Pair {
  const folder = folderOfFiles();
  const command = ['cat', ...FEW_FILES];
  const a = trace(command, folder);
  rmSync(join(folder, MISSING_FILE));
  return { name: 'strace with a missing file', a, b: trace(command, folder) };
}

function folderOfFiles(): string {
  const folder = join(temporaryFolder(), 'parts');
  mkdirSync(folder);
  for (const name of FILE_NAMES) writeFileSync(join(folder, name), `This is ${name}.\n`);
  return folder;
}

/** Returns the path of the log. */
function trace(command: string[], cwd: string): string {
  const log = join(temporaryFolder(), 'trace');
  const env = { ...process.env, LC_ALL: 'C' };
  const { error } = spawnSync('strace', ['-f', '-tt', '-T', '-o', log, ...command], { cwd, env, stdio: 'ignore' });
  if (error) throw error;
  return log;
}
