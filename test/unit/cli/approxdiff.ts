import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { distPath } from '../../../src/dist';
import { temporaryFolder } from '../../project';

export const CLI = distPath('cli.js');

/** The Node that runs the command line. By default it is the one that runs the tests. */
export const NODE = process.env.TEST_NODE ?? process.execPath;

/** A new folder with these files, in which programs can be run. */
export function folderWith(files: Record<string, string | Buffer>) {
  const cwd = temporaryFolder();
  const path = (name: string) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  function run(program: string, args: string[], options?: SpawnSyncOptions) {
    const env = { ...process.env, LC_ALL: 'C', ...options?.env };
    const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, ...options, env, encoding: 'latin1' });
    if (error) throw error;
    return { status, stdout, stderr };
  }
  const approxdiff = (...args: string[]) => run(NODE, [CLI, ...args]);
  const json = (...args: string[]) => JSON.parse(approxdiff(...args, '--format', 'json').stdout);
  return { path, run, approxdiff, json };
}
