// npm run samples: writes the two sample logs where the debugger opens them.
import { join } from 'node:path';
import { writeSampleLogs } from '../src/samples/sampleLogs';
import { ROOT, runScript } from './project';

runScript(async () => {
  console.log(Object.values(await writeSampleLogs(join(ROOT, 'out', 'samples'))).join('\n'));
});
