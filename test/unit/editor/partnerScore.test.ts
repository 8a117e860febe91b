import assert from 'node:assert/strict';
import { LIKELY_SCORE, partnerScore } from '../../../src/editor/commands/partnerScore';

describe('the likely partners of a file', () => {
  const likely = (paths: string[], recent: string[] = []) => {
    const scoreOf = (path: string) => partnerScore('/ci/build-41.log', path, recent);
    return paths.filter((path) => scoreOf(path) >= LIKELY_SCORE).sort((x, y) => scoreOf(y) - scoreOf(x));
  };

  it('have a similar name, best in the same folder', () => {
    const paths = ['/ci/README.md', '/ci/deploy.log', '/old/build-41.log', '/ci/build-1207.log', '/ci/build.log'];
    assert.deepEqual(likely(paths), ['/ci/build-1207.log', '/old/build-41.log', '/ci/build.log']);
  });

  it('or were used lately', () => {
    const recent = ['/ci/build-41.log', '/tmp/x.txt', '/tmp/y.txt'];
    assert.deepEqual(likely(['/tmp/y.txt', '/tmp/x.txt'], recent), ['/tmp/x.txt']);
  });
});
