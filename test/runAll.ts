// npm test: the quickest checks first, stopping at the first that fails.
import { npm, runScript } from './project';

runScript(() => {
  for (const script of ['lint', 'types', 'test:unit', 'test:extension', 'test:browser']) npm(['run', script]);
});
