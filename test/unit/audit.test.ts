import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import manifest from '../../package.json';
import { ROOT, temporaryFolder } from '../project';

const ADVISORY = { id: 1, title: 'A made-up fault', url: '', severity: 'high', vulnerable_versions: '*' };

describe('npm run audit', () => {
  it('asks a registry about the bundled libraries alone, and fails on an advisory', async () => {
    let asked: Record<string, string[]> = {};
    const registry = createServer(async (request, response) => {
      if (request.method !== 'POST') return void response.writeHead(404).end('{}');
      asked = JSON.parse(gunzipSync(await buffer(request)).toString());
      response.end(JSON.stringify({ preact: [ADVISORY] }));
    });
    await once(registry.listen(0, '127.0.0.1'), 'listening');
    const address = `http://127.0.0.1:${(registry.address() as AddressInfo).port}`;
    const flags = [
      `--registry=${address}`,
      `--cache=${temporaryFolder()}`,
      '--noproxy=127.0.0.1',
      '--no-update-notifier',
    ];
    const audit = spawn(process.execPath, [require.resolve('tsx/cli'), 'test/audit.ts', ...flags], {
      cwd: ROOT,
      env: { ...process.env, APPROX_DIFF_BUILT: '1' },
    });
    const [output, [status]] = await Promise.all([text(audit.stdout), once(audit, 'close')]);
    registry.close();

    assert.deepEqual(asked.preact, [manifest.devDependencies.preact]);
    assert.ok('safer-buffer' in asked && !('esbuild' in asked), Object.keys(asked).join());
    assert.match(output, /A made-up fault/);
    assert.equal(status, 1);
  });
});
