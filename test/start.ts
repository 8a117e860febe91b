// npm start [-- --port PORT]: opens VS Code with the extension installed, on two sample logs.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeSampleLogs } from '../src/samples/sampleLogs';
import { startCodeServer } from './host/codeServer';
import { prepareDesktop, usesDesktop } from './host/desktop';
import { packageExtension } from './host/vsix';
import { run, runScript, temporaryFolder } from './project';

const HINT = 'In good.log, press F1, run "Approximate diff with…" and pick bad.log.';

runScript(async () => {
  const { port } = parseArgs({ options: { port: { type: 'string' } } }).values;
  const vsix = await packageExtension();
  const folder = join(temporaryFolder(), 'samples');
  const { good } = await writeSampleLogs(folder);

  if (usesDesktop()) {
    const { executable, args } = await prepareDesktop({ vsix, settings: { 'files.simpleDialog.enable': false } });
    console.log(`\n${HINT}\nQuit that VS Code to stop.`);
    run(executable, [...args, folder, good], { stdio: 'ignore' });
  } else {
    const password = randomBytes(12).toString('hex');
    const server = await startCodeServer({ vsix, password, port });
    console.log(`\nAddress:  ${server.url(folder, { openFile: server.fileUri(good) })}`);
    console.log(`Password: ${password}\n\n${HINT}\nPress Ctrl+C to stop.`);
  }
});
