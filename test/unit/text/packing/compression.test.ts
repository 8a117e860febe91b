import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { readPair } from '../../../../src/comparison/readPair';
import { LineStream } from '../../../../src/text/lines/streamLines';
import { randomKinds } from '../../worker/texts';
import { areInstalled } from '../../programs';

const source = (name: string, bytes: Buffer) => ({ kind: 'bytes', name, bytes }) as const;

/** Several blocks and chunks of any format. */
const TEXT = Buffer.from(Array.from(randomKinds(120_000, 1), (kind, at) => `${kind * at}\n`).join(''));

async function unpacked(bytes: Buffer) {
  const pair = await readPair(source('a', Buffer.from('x\n')), source('b', bytes), { masks: [] });
  try {
    return { text: pair.b.readText(0, pair.b.lineCount), notes: pair.notes.join(' ') };
  } finally {
    pair.close();
  }
}

for (const program of ['gzip', 'zstd', 'xz', 'bzip2']) {
  describe(`what ${program} has packed`, () => {
    const pack = (input: Buffer) => execFileSync(program, ['-1', '-c'], { input });
    let packed: Buffer;
    before(function () {
      if (!areInstalled(program)) this.skip();
      packed = pack(TEXT);
    });

    it('is read whole, in any number of members', async () => {
      const members = Buffer.concat([packed, pack(Buffer.alloc(0)), pack(Buffer.from('last\n'))]);
      assert.deepEqual(await unpacked(members), {
        text: `${TEXT}last\n`,
        notes: `Only B is compressed with ${program}.`,
      });
      const lines = [];
      for await (const batch of new LineStream(source('b', pack(Buffer.from('one\ntwo\n'))))) lines.push(...batch);
      assert.deepEqual(lines, ['one', 'two']);
    });

    it('is refused by name if it is cut short or damaged', async () => {
      for (const length of [packed.length >> 1, packed.length - 1])
        await assert.rejects(unpacked(packed.subarray(0, length)), {
          name: 'InputError',
          message: `b: the ${program} data is truncated`,
        });
      const damaged = Buffer.from(packed);
      damaged[packed.length >> 1] ^= 0x10;
      await assert.rejects(unpacked(damaged), RegExp(`b: the ${program} data is damaged`));
    });
  });
}

describe('gzip with trailing bytes', () => {
  it('is read with a note, unless they are padding', async () => {
    const read = (tail: string) => unpacked(Buffer.concat([gzipSync('one\n'), Buffer.from(tail)]));
    const { text, notes } = await read('signature');
    assert.deepEqual([text, /B has trailing bytes/.test(notes)], ['one\n', true]);
    assert.doesNotMatch((await read('\0\0\0')).notes, /trailing/);
  });
});
