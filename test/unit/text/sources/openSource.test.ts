import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { truncateSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { estimatePair } from '../../../../src/comparison/estimate/estimatePair';
import { systemPath } from '../../../../src/support/fileNames';
import { BinaryFileError } from '../../../../src/support/inputError';
import { LineStream } from '../../../../src/text/lines/streamLines';
import { closeStore } from '../../../../src/text/sources/byteStore';
import { openRaw } from '../../../../src/text/sources/openSource';
import { forRereading, type FileSource } from '../../../../src/text/sources/source';
import { temporaryFolder } from '../../../project';
import { logOf, needs, noiseOf, opened, packed, streamed } from '../packing/packed';

function fileOf(content: Buffer | string, name = 'b'): FileSource {
  const path = join(temporaryFolder(), name);
  writeFileSync(systemPath(path), content);
  return { kind: 'file', name: 'b', path };
}

async function throughPipe<Result>(content: Buffer, read: (source: FileSource) => Promise<Result>) {
  const path = join(temporaryFolder(), 'pipe');
  execFileSync('mkfifo', [path]);
  // The writer fails if the reader refuses the data.
  const writing = writeFile(path, content).catch(() => undefined);
  return read({ kind: 'file', name: 'b', path }).finally(() => writing);
}

const estimateOf = (source: FileSource) => estimatePair({ a: source, b: source, text: {}, seed: 1 });

describe('an archive of one file', () => {
  const log = 'one\ntwo\n';

  for (const [format, script] of [
    ['zip', 'mkdir d __MACOSX; mv log d; echo > __MACOSX/._log; zip -qr - d __MACOSX'],
    ['zip', 'gzip log; zip -q - log.gz'],
    ['zip', 'cat log | zip -q | cat'],
    ['tar', 'tar -czf - log'],
    ['7z', '7z a a.7z log; mv a.7z out'],
  ])
    it(`stands for that file after ${script}`, async function () {
      needs(this, format, 'mkfifo');
      const bytes = packed(script, { log });
      const expected = { bytes: Buffer.from(log), compression: format, unread: undefined };
      for (const result of [await opened(fileOf(bytes)), await throughPipe(bytes, opened)])
        assert.deepEqual(result, expected);
      for (const { lines } of [await streamed(fileOf(bytes)), await throughPipe(bytes, streamed)])
        assert.deepEqual(lines, ['one', 'two']);
      assert.match(estimateOf(fileOf(bytes)).reason ?? '', /^b is (a \w+ archive|compressed with gzip), so/);
    });

  it('tells that its file is cut off, and is refused if it is cut off itself', async function () {
    needs(this, 'zip');
    const bytes = packed('zip -q - log.gz', { 'log.gz': packed('gzip -c log', { log }).subarray(0, -2) });
    assert.deepEqual(await streamed(bytes), { lines: ['one', 'two'], unread: 'cutOff' });
    await assert.rejects(opened(bytes.subarray(0, -2)), { message: 'b: the zip archive is truncated' });
  });

  it('is refused if it holds more files, or if the file is binary', async function () {
    needs(this, 'zip', 'tar');
    const cases = {
      'zip -q - log noise': 'is an archive, not a text',
      'ln -s log link; tar -czf - log link': 'is an archive, not a text',
      'zip -q - noise': 'is a binary file',
    };
    for (const [script, cause] of Object.entries(cases)) {
      const bytes = packed(script, { log, noise: noiseOf(5000) });
      for (const read of [opened, streamed])
        await assert.rejects(
          read(bytes),
          (error) => error instanceof BinaryFileError && error.message === `b: ${cause}`,
        );
    }
  });

  it('is not unpacked beyond the start of a second file', async function () {
    needs(this, 'tar');
    const bytes = packed('tar -czf - log long', { log, long: logOf(50_000) });
    await assert.rejects(opened(bytes.subarray(0, bytes.length >> 1)), /is an archive/);
  });
});

describe('a long pipe', () => {
  it('is refused if it is binary, unless it is an archive or binary data is admitted', async function () {
    needs(this, 'zip', 'mkfifo');
    const noise = noiseOf(5_000_000);
    const sizeOf = (bytes: Buffer, admitsBinary: boolean) =>
      throughPipe(bytes, async (source) => {
        const store = await openRaw(source, undefined, { admitsBinary });
        closeStore(store);
        return store.size;
      });
    await assert.rejects(sizeOf(noise, false), /is a binary file/);
    assert.equal(await sizeOf(noise, true), noise.length);
    const zip = packed('zip -q - noise', { noise });
    assert.equal(await sizeOf(zip, false), zip.length);
  });
});

describe('a file', () => {
  it('that shrinks while its lines are streamed gives an error', async () => {
    const source = fileOf(logOf(50_000));
    const batches = new LineStream(source)[Symbol.asyncIterator]();
    await batches.next();
    truncateSync(source.path, 10);
    await assert.rejects(batches.next(), { name: 'InputError', message: /^b: the file became shorter/ });
  });

  it('may have a name that is not UTF-8', async function () {
    if (process.platform !== 'linux') this.skip();
    const source = fileOf('one\n', 'caf\udce9');
    for (const each of [source, forRereading({ ...source, staysClosed: true })])
      assert.equal((await opened(each)).bytes.toString(), 'one\n');
    assert.deepEqual((await streamed(source)).lines, ['one']);
    assert.ok(estimateOf(source).bytesRead > 0);
  });

  it('is empty only if reading it gives nothing', async function () {
    assert.equal((await opened(fileOf(''))).bytes.length, 0);
    if (process.platform !== 'linux') return;
    assert.match((await opened({ kind: 'file', name: 'b', path: '/proc/version' })).bytes.toString(), /^Linux/);
  });
});
