// npm run test:extension [-- FILE... --grep PATTERN]: runs mocha inside a real extension host.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { startServerSession } from './host/browser';
import { prepareDesktop, usesDesktop } from './host/desktop';
import type { SuiteOptions } from './host/suite';
import { stageExtension } from './host/vsix';
import { ROOT, run, runScript, temporaryFolder } from './project';
import { selectTests } from './testFiles';

const SUITE_TIMEOUT_MS = 10 * 60_000;
/** What the workbench logs in every run, with or without the extension. */
const HARMLESS_ERROR = /^(Canceled|Timed out waiting for authentication provider)/;

interface Launch {
  extension: string;
  entry: string;
  workspace: string;
  env: Record<string, string>;
}

runScript(async () => {
  const { files, grep } = selectTests('extension');
  const extension = await stageExtension();
  // Inside the extension's folder, tests get the same `vscode` object as the extension, and find its dist/.
  const out = join(extension, 'out');
  const [entry, ...bundles] = await bundle([join(__dirname, 'host', 'suite.ts'), ...files], out);
  const suite: SuiteOptions = { files: bundles, grep, report: join(out, 'report'), result: join(out, 'result') };
  const launch = { extension, entry, workspace: temporaryFolder(), env: { APPROX_DIFF_SUITE: JSON.stringify(suite) } };
  try {
    await (usesDesktop() ? runOnDesktop(launch) : runInBrowser(launch));
  } finally {
    if (existsSync(suite.report)) console.log(readFileSync(suite.report, 'utf8'));
  }

  // The workbench reports success when the extension host dies, so only the suite's own word counts.
  if (!existsSync(suite.result)) throw new Error('The extension host ended before the suite did.');
  if (readFileSync(suite.result, 'utf8') !== '0') throw new Error('The extension tests failed, or none ran.');
});

async function bundle(entryPoints: string[], outdir: string): Promise<string[]> {
  await build({
    entryPoints,
    outdir,
    entryNames: '[name]',
    absWorkingDir: ROOT,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    logLevel: 'error',
  });
  return entryPoints.map((file) => join(outdir, `${basename(file, '.ts')}.js`));
}

/** Not by `runTests` of @vscode/test-electron, whose shell on Windows splits a path at its spaces. */
async function runOnDesktop({ extension, entry, workspace, env }: Launch): Promise<void> {
  const { executable, args } = await prepareDesktop({});
  const paths = [`--extensionDevelopmentPath=${extension}`, `--extensionTestsPath=${entry}`];
  run(executable, [workspace, ...args, ...paths], { env: { ...process.env, ...env }, timeout: SUITE_TIMEOUT_MS });
}

async function runInBrowser({ extension, entry, workspace, env }: Launch): Promise<void> {
  // A release build takes the two paths from the address only in its smoke-test mode.
  const { server, page, stop } = await startServerSession({
    env,
    args: ['--vscode-option', 'enable-smoke-test-driver'],
  });
  const url = server.url(workspace, {
    skipWelcome: 'true',
    extensionDevelopmentPath: server.fileUri(extension),
    extensionTestsPath: server.fileUri(entry),
  });
  await new Promise((resolve, reject) => {
    setTimeout(reject, SUITE_TIMEOUT_MS, new Error('The extension tests timed out.')).unref();
    page.on('crash', () => reject(new Error('The browser crashed.')));
    // In a test run the workbench calls these two globals.
    Promise.all([
      page.exposeFunction('codeAutomationExit', resolve),
      page.exposeFunction('codeAutomationLog', logError),
    ])
      .then(() => page.goto(url))
      .catch(reject);
  }).finally(stop);
}

function logError(level: string, message: unknown): void {
  const [firstLine] = String(message).split('\n');
  if (level === 'error' && !HARMLESS_ERROR.test(firstLine)) console.error(`VS Code: ${firstLine}`);
}
