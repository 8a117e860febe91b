// npm run package: writes approx-diff.vsix.
import { join } from 'node:path';
import { packageExtension } from './host/vsix';
import { ROOT, runScript } from './project';

runScript(async () => {
  await packageExtension(join(ROOT, 'approx-diff.vsix'));
});
