// npm test: the checks that need VS Code, beside those that do not.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { runLanes } from './lanes';
import { build, npmCommand, ROOT, runScript } from './project';

/** In each lane the quickest check comes first. */
const LANES = [
  ['types', 'lint', 'test:unit'],
  ['test:extension', 'test:browser'],
];

/** Leaves out `pretest:unit`, whose build would rewrite dist/ under the other lane. */
const FLAGS: Partial<Record<string, string[]>> = { 'test:unit': ['--ignore-scripts'] };

runScript(async () => {
  build();
  await runLanes(LANES, runCheck);
});

/** Prints a script's output in one piece when it ends, so that the lanes do not mix their lines. */
async function runCheck(script: string): Promise<void> {
  console.log(`Started ${script}`);
  const started = Date.now();
  const child = spawn(...npmCommand(['run', script, ...(FLAGS[script] ?? [])]), {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk));
  const [status] = await once(child, 'close');
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(`${Buffer.concat(output)}${status === 0 ? 'Passed' : 'FAILED'} ${script} in ${seconds} s\n`);
  if (status !== 0) throw new Error(`${script} failed.`);
}
