// npm run test:browser [-- FILE... --grep PATTERN]: drives a real VS Code that has the packaged extension installed.
import { usesDesktop } from './host/desktop';
import { prepareHost } from './host/host';
import { packageExtension } from './host/vsix';
import { run, runScript } from './project';
import { selectTests } from './testFiles';

const TEST_TIMEOUT_MS = 300_000;
/** One window spends much of its time waiting, which a second fills. */
const WINDOWS_AT_ONCE = 2;

runScript(async () => {
  const { files, grep } = selectTests('browser');
  await prepareHost();
  const env = { ...process.env, APPROX_DIFF_VSIX: await packageExtension() };
  const flags = ['--reporter=spec', `--timeout=${TEST_TIMEOUT_MS}`, '--slow=30000', '--fail-zero', '--exit'];
  // Desktop windows share one keyboard focus and one clipboard.
  if (files.length > 1 && !usesDesktop()) flags.push('--parallel', `--jobs=${WINDOWS_AT_ONCE}`);
  if (grep) flags.push(`--grep=${grep}`);
  run(process.execPath, [require.resolve('mocha/bin/mocha.js'), ...flags, ...files], { env });
});
