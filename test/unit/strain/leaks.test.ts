import assert from 'node:assert/strict';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { readPair } from '../../../src/comparison/readPair';
import type { Source } from '../../../src/text/sources/source';
import type { Status } from '../../../src/worker/comparison/protocol';
import { useFolder } from '../text/reference';
import { numberedLines, randomKinds, textOfKinds } from '../worker/texts';
import { trackResources } from './resources';
import { watch } from './watch';

describe('a comparison under strain leaves no thread or descriptor', () => {
  const { path, write } = useFolder();
  const isAligning = ({ activity }: Status) => activity.kind === 'aligning';
  let hard: Source, otherHard: Source, packed: Source;
  let assertReleased: () => Promise<void>;

  before(() => {
    [hard, otherHard] = [1, 2].map((seed) => write(`hard${seed}`, textOfKinds(randomKinds(300_000, seed))));
    packed = write('packed', gzipSync(`${'long '.repeat(200)}\n`.repeat(6000)).toString('latin1'));
  });
  beforeEach(async () => ({ assertReleased } = await trackResources()));
  afterEach(() => assertReleased());

  it('when twenty are closed: at once, while aligning, or when done', async () => {
    for (let count = 0; count < 20; count++) {
      const isHard = count % 4 === 1;
      const { client, until } = watch(isHard ? otherHard : packed, isHard ? hard : packed, Infinity);
      if (isHard) assert.ok(isAligning(await until(isAligning)));
      if (count % 4 === 3) assert.equal((await until()).summary?.matched, 6000);
      await client.close();
    }
  });

  it('when its worker is killed', async () => {
    const started = once(process, 'worker');
    const { client, until } = watch(hard, otherHard, Infinity);
    const [worker] = await started;
    await until(isAligning);
    await worker.terminate();
    assert.match(JSON.stringify((await until()).activity), /failed.*stopped unexpectedly/);
    await assert.rejects(client.methods.readRows({ row: 0 }, 1), /closed|stopped/);
    await client.close();
  });

  it('when one side is a directory', async () => {
    const { client, until } = watch(packed, { kind: 'file', name: 'logs', path: path() });
    assert.deepEqual((await until()).activity, { kind: 'failed', message: 'logs: is a directory' });
    await client.close();
  });

  it('when a file is deleted while it is read', async () => {
    const doomed = write('doomed', numberedLines(100_000));
    const pair = await readPair(hard, doomed, {}, { onProgress: () => rmSync(path('doomed'), { force: true }) });
    assert.equal(pair.b.readText(99_999, 100_000), 'line 100000\n');
    pair.close();
  });

  it('when it is cancelled while unpacking', async () => {
    const cancel = new AbortController();
    const reading = readPair(packed, packed, {}, { signal: cancel.signal });
    setTimeout(() => cancel.abort());
    await assert.rejects(reading, { name: 'AbortError' });
  });
});
