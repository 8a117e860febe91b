// npm test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { runLanes } from './lanes';
import { build, npmCommand, ROOT, runScript } from './project';

/**
 * Stages run in turn, and the lanes of each side by side. The browser tests have two windows of their own, and on two
 * cores any third stream of work slows all three by more than it saves.
 */
const STAGES = [[['test:unit'], ['types', 'lint', 'test:extension', 'test:nodes']], [['test:browser']]];

/** Leaves out `pretest:unit`, whose build would rewrite dist/ under the other lane. */
const FLAGS: Partial<Record<string, string[]>> = { 'test:unit': ['--ignore-scripts'] };

runScript(async () => {
  build();
  for (const lanes of STAGES) await runLanes(lanes, runCheck);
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
