import assert from 'node:assert/strict';
import { readPair } from '../../../../src/comparison/readPair';
import { Random } from '../../../../src/support/random';
import { isArchive } from '../../../../src/text/packing/archive';
import { decompress } from '../../../../src/text/packing/compression';
import { joined } from '../../../../src/text/packing/containers/chunkReader';
import type { Compression } from '../../../../src/text/packing/magic';
import {
  assertSame,
  logOf,
  needs,
  noiseOf,
  opened,
  packed,
  sourceOf,
  storeOf,
  streamed,
  withFlippedBit,
} from './packed';

/** Long enough to span several blocks and chunks in every format. */
const TEXT = logOf(30_000);

/** Full of bytes that the branch filters take for calls. */
const CODE = noiseOf(
  300_000,
  [0, 0, 0, 0xff, 0xff, 0xe8, 0xe9, 0xeb, 0x48, 1, 0x40, 0x7f, 0xf0, 0xf8, 0x94, 0x90, 0x16, 0x50],
);
/** Makes a compressor use every kind of block: stored, run-length, few symbols, and text. */
const MIXED = Buffer.concat([CODE, Buffer.alloc(400_000), noiseOf(200_000), noiseOf(50_000, [1, 2, 3]), TEXT]);

const XZ_FILTERS = ['x86', 'x86=start=64', 'powerpc', 'ia64', 'arm', 'armthumb', 'arm64', 'sparc', 'delta=dist=7'];

const VARIANTS: Record<Compression, string[]> = {
  gzip: ['gzip -9', 'pigz -i', 'pigz -0'],
  bzip2: ['bzip2 -9', 'pbzip2 -b2', 'lbzip2 -1'],
  xz: [
    ...['none', 'crc32', 'crc64', 'sha256'].map((check) => `xz -0 --check=${check}`),
    ...XZ_FILTERS.map((filter) => `xz --${filter} --lzma2=preset=0`),
    'xz --x86 --delta --lzma2=preset=0,lc=1,lp=3,pb=4',
    'xz -9e',
    'xz --lzma2=preset=0,dict=256MiB',
    'xz -1 -T0 --block-size=100000',
    'pixz -1',
  ],
  zstd: ['zstd --fast=5', 'zstd -19', 'zstd --no-check', 'zstd --long=31', 'zstd --zstd=wlog=10', 'pzstd -p2'],
};

const unpacked = (bytes: Buffer, format: Compression) => joined(decompress(storeOf(bytes), format));

async function notesOn(bytes: Buffer) {
  const pair = await readPair(sourceOf(Buffer.from('x\n'), 'a'), sourceOf(bytes), { masks: [] });
  pair.close();
  return pair.notes.join(' ');
}

for (const format of Object.keys(VARIANTS) as Compression[]) {
  describe(`${format} data`, () => {
    const pack = (input: Buffer | string) => packed(`${format} -1 -c input`, { input });
    let whole: Buffer;
    before(function () {
      needs(this, format);
      whole = pack(TEXT);
    });

    for (const command of VARIANTS[format])
      it(`is read as ${command} writes it`, async function () {
        needs(this, command.split(' ')[0]);
        if (command.includes('arm64') && !packed('xz --long-help').includes('--arm64')) this.skip();
        assertSame(await unpacked(packed(`cat input | ${command}`, { input: MIXED }), format), MIXED);
      });

    it('is read at every small size', async () => {
      for (const size of [0, 1, 3, 4, 12, 31, 32, 45, 255, 256, 700, 70_000])
        assertSame((await opened(pack(TEXT.subarray(0, size)))).bytes, TEXT.subarray(0, size));
    });

    it('is read in any number of members, with zeros after them', async () => {
      const members = Buffer.concat([whole, pack(''), Buffer.alloc(4), pack('last\n'), Buffer.alloc(300_001)]);
      assertSame((await opened(members)).bytes, Buffer.from(`${TEXT}last\n`));
      assert.equal(await notesOn(members), `Only B is compressed with ${format}.`);
      assert.deepEqual(await streamed(pack('one\ntwo\n')), { lines: ['one', 'two'], unread: undefined });
    });

    it('leaves out trailing bytes with a note, also behind zeros', async () => {
      for (const tail of ['signature', `${'\0'.repeat(300_000)}x`]) {
        const bytes = Buffer.concat([pack('one\n'), Buffer.from(tail)]);
        assert.deepEqual(await opened(bytes), {
          bytes: Buffer.from('one\n'),
          compression: format,
          unread: 'trailingBytes',
        });
        assert.deepEqual(await streamed(bytes), { lines: ['one'], unread: 'trailingBytes' });
        assert.match(await notesOn(bytes), /B has trailing bytes/);
      }
    });

    it('gives the lines so far if it is cut off', async () => {
      const twice = Buffer.concat([whole, whole]);
      for (const length of [whole.length >> 1, whole.length - 1, whole.length + 1, whole.length + 15]) {
        const { bytes, unread } = await opened(twice.subarray(0, length));
        assert.ok(bytes.length > TEXT.length / 3);
        assertSame(bytes.subarray(0, TEXT.length), TEXT.subarray(0, bytes.length));
        assert.equal(unread, 'cutOff');
      }
      const { lines, unread } = await streamed(whole.subarray(0, -1));
      assert.deepEqual([lines.length, unread], [30_000, 'cutOff']);
      assert.match(await notesOn(whole.subarray(0, -1)), /B is cut off/);
    });

    it('is never reported as complete or as damaged, wherever it is cut', async () => {
      const text = TEXT.subarray(0, 300);
      const small = pack(text);
      for (let length = 10; length < small.length; length++) {
        const result = await opened(small.subarray(0, length)).catch((error: Error) => error);
        if (result instanceof Error) assert.equal(result.message, `b: the ${format} data is truncated`);
        else assert.deepEqual([result.unread, result.bytes], ['cutOff', text.subarray(0, result.bytes.length)]);
      }
      await assert.rejects(streamed(small.subarray(0, 11)), { name: 'InputError', message: /is truncated/ });
    });

    it('is refused by name if it is damaged', async () => {
      const damaged = withFlippedBit(whole, whole.length >> 1);
      const expected = { name: 'InputError', message: RegExp(`^b: the ${format} data is damaged`) };
      await assert.rejects(opened(damaged), expected);
      await assert.rejects(streamed(damaged), expected);
      assert.equal(await isArchive(storeOf(withFlippedBit(whole, 20))), false);
    });

    it('never gives wrong content as complete, whichever bit is flipped', async () => {
      const [random, text] = [new Random(1), TEXT.subarray(0, 5000)];
      const small = pack(text);
      for (let trial = 0; trial < 300; trial++) {
        const at = trial < 30 ? 10 + trial : 10 + random.below(small.length - 10);
        const result = await opened(withFlippedBit(small, at, random.below(8))).catch((error: Error) => error);
        if (result instanceof Error) assert.equal(result.name, 'InputError');
        else if (!result.unread) assertSame(result.bytes, text);
      }
    });

    it('can be read twice at once, and be cancelled', async () => {
      const other = logOf(20_000, 2);
      const [a, b] = await Promise.all([opened(whole), opened(pack(other))]);
      assertSame(Buffer.concat([a.bytes, b.bytes]), Buffer.concat([TEXT, other]));
      const stopping = new AbortController();
      const chunks = decompress(storeOf(whole), format, { signal: stopping.signal });
      await chunks.next();
      stopping.abort();
      await assert.rejects(chunks.next(), { name: 'AbortError' });
    });
  });
}

describe('what cannot be read is "not supported"', () => {
  it('for zstd with a separate dictionary', async () => {
    const frame = Buffer.from('28b52ffd' + '01' + '00' + '07' + '010000', 'hex');
    await assert.rejects(opened(frame), {
      message: 'b: the zstd data uses a separate dictionary, which is not supported',
    });
  });

  for (const [format, start] of Object.entries({
    lz4: '04224d186440',
    lzip: '4c5a4950010c',
    'compress (.Z)': '1f9d9061',
  }))
    it(`for ${format}`, async () => {
      const bytes = Buffer.from(start, 'hex');
      const expected = { message: `b: is in the ${format} format, which is not supported` };
      await assert.rejects(notesOn(bytes), expected);
      await assert.rejects(streamed(bytes), expected);
    });
});
