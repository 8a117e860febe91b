// A test that writes files with the real tools, and types a command into a shell.
import { execSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { temporaryFolder } from '../../project';
import { areInstalled } from '../programs';
import { CLI, NODE } from './approxdiff';

export type Scene = ReturnType<typeof createScene>;

const bin = temporaryFolder();
writeFileSync(join(bin, 'approxdiff'), `#!/bin/sh\nexec "${NODE}" "${CLI}" "$@"\n`, { mode: 0o755 });

export const textOf = (lines: readonly string[]) => lines.map((line) => `${line}\n`).join('');

export function createScene() {
  const cwd = temporaryFolder();
  const env = { ...process.env, LC_ALL: 'C', PATH: bin + delimiter + process.env.PATH };
  function put(path: string, content: string | Buffer | string[]) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), Array.isArray(content) ? textOf(content) : content);
  }
  return {
    cwd,
    put,
    /** Prepares files, and throws if that fails. */
    sh: (command: string) => void execSync(command, { cwd, env, shell: 'bash', stdio: 'pipe' }),
    /** Writes a.log and b.log. */
    logs: (lines: (run: number) => string[]) => ['a', 'b'].forEach((side, run) => put(`${side}.log`, lines(run))),
    /** Calls `make('a', 0)` for the good side and `make('b', 1)` for the other. */
    sides: (make: (side: string, run: number) => unknown) => ['a', 'b'].forEach(make),
    /** `out` has both standard output and standard error. */
    type(command: string) {
      const options = { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
      const { stdout, status } = spawnSync('bash', ['-c', `{ ${command}; } 2>&1`], options);
      return { out: stdout, status };
    },
  };
}

/** Defines a test. It is skipped on Windows, or if one of the programs that it `needs` is missing. */
export function scenario(name: string, needs: string[], play: (scene: Scene) => void | Promise<void>) {
  it(name, function () {
    if (process.platform === 'win32' || !areInstalled('bash', ...needs)) this.skip();
    return play(createScene());
  });
}
