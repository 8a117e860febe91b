import assert from 'node:assert/strict';
import { Random } from '../../../../src/support/random';
import { MAX_ENTRIES } from '../../../../src/text/packing/archiveEntries';
import { deflate64 } from '../../../../src/text/packing/codecs/deflate64';
import { Input } from '../../../../src/text/packing/codecs/input';
import { assertSame, listed, logOf, needs, noiseOf, packed, storeOf, withFlippedBit } from './packed';

/** Repeats itself from further back, and in longer matches, than plain Deflate can. */
const FAR = Buffer.concat([noiseOf(50_000), noiseOf(50_000), Buffer.alloc(100_000)]);
const FILES = { log: logOf(10_000), far: FAR, größe: 'x\n', empty: '' };
const TREE = 'mkdir -p d/void; mv log far größe empty d/';
const LISTING = {
  files: Object.fromEntries(Object.entries(FILES).map(([name, content]) => [`d/${name}`, content.toString('latin1')])),
  folders: ['d', 'd/void'],
  trouble: undefined,
};

const sevenZip = (options: string, operands = 'd') => `7z a ${options} packed.x ${operands}; mv packed.x out`;

describe('a zip or 7z archive', () => {
  for (const command of [
    'zip -qr - d | cat',
    'zip -qr - d | gzip',
    ...['-0', '-9', '-fz', '-Z bzip2', '-z <<< comment'].map((options) => `zip -qr ${options} a.zip d; mv a.zip out`),
    'bsdtar --format zip -cf - d | cat',
    'bsdtar --format zip --options zip:zip64 -cf - d | cat',
    'bsdtar --format 7zip -cf out d',
    ...['Copy', 'Deflate', 'Deflate64', 'BZip2', 'LZMA', 'LZMA:eos=off', 'xz'].map((method) =>
      sevenZip(`-tzip -mm=${method}`),
    ),
    ...['', '-ms=off', '-mhc=off', '-mf=BCJ', '-mf=Delta:4', '-mf=ARM'].map((options) => sevenZip(`-t7z ${options}`)),
    ...['Copy', 'Deflate', 'Deflate64', 'BZip2', 'LZMA'].map((method) => sevenZip(`-t7z -m0=${method}`)),
  ])
    it(`is read as ${command} writes it`, async function () {
      needs(this, command.split(' ')[0]);
      assert.deepEqual(await listed(packed(`${TREE}; ${command}`, FILES)), LISTING);
    });

  it('keeps links, and drops what the Finder adds', async function () {
    needs(this, 'zip', 'bsdtar');
    for (const command of ['zip -qry - .', 'bsdtar --format 7zip -cf - .']) {
      const bytes = packed(`mkdir __MACOSX; echo > __MACOSX/._a; ln -s a link; ${command} | cat`, { a: '1' });
      assert.deepEqual(await listed(bytes), { files: { a: '1', link: '-> a' }, folders: [], trouble: undefined });
    }
  });

  it('lists the program of a self-extracting zip, whether or not its offsets were adjusted', async function () {
    needs(this, 'zip');
    for (const adjust of ['true', 'zip -qA c.zip']) {
      const script = `zip -q a.zip a; cat stub a.zip > c.zip; ${adjust}; mv c.zip out`;
      const { files } = await listed(packed(script, { a: FILES.log, stub: '#!/bin/sh\n' }));
      assert.deepEqual(files, { a: FILES.log.toString(), '(self-extractor)': '#!/bin/sh\n' });
    }
  });

  it('calls encryption and PPMd "not supported", and reads the other entries', async function () {
    needs(this, '7z');
    for (const type of ['zip', '7z']) {
      for (const [options, cause] of [
        ['-psecret', 'encryption'],
        [type === 'zip' ? '-mm=PPMd' : '-m0=PPMd', 'compression method PPMd'],
      ]) {
        const script = `7z a -t${type} packed.x b; ${sevenZip(`-t${type} ${options}`, 'a')}`;
        const { files } = await listed(packed(script, { a: FILES.log, b: '2' }));
        assert.deepEqual(files, { a: `b/a: the ${type} archive uses ${cause}, which is not supported`, b: '2' });
      }
    }
    const { trouble } = await listed(packed(sevenZip('-t7z -psecret -mhe', 'a'), { a: '1' }));
    assert.equal(trouble, 'b: the 7z archive uses encryption, which is not supported');
  });

  for (const [type, options] of [
    ['zip', ''],
    ['zip', '-mm=Deflate64'],
    ['zip', '-mm=LZMA'],
    ['7z', '-ms=off'],
  ])
    it(`reports damage, truncation and trailing bytes in ${type} ${options}`, async function () {
      needs(this, '7z');
      const [a, b] = [logOf(100).toString(), logOf(100, 2).toString()];
      const bytes = packed(sevenZip(`-t${type} ${options}`, 'a b'), { a, b });
      const { files } = await listed(withFlippedBit(bytes, 300));
      assert.match(files.a, RegExp(`^b/a: the ${type} archive is damaged`));
      assert.equal(files.b, b);
      assert.equal((await listed(bytes.subarray(0, -30))).trouble, `b: the ${type} archive is truncated`);
      assert.match((await listed(Buffer.concat([bytes, Buffer.from('more')]))).trouble ?? '', /trailing bytes/);

      const random = new Random(1);
      for (let trial = 0; trial < 300; trial++) {
        const at = trial % 2 ? 8 + random.below(bytes.length - 8) : bytes.length - 1 - random.below(200);
        const { files, trouble } = await listed(withFlippedBit(bytes, at, random.below(8)));
        assert.ok(trouble || Object.keys(files).length === 2, `an entry is lost by a change at ${at}`);
        for (const content of Object.values(files)) assert.ok([a, b].includes(content) || content.startsWith('b/'));
      }
    });

  it('notices a damaged length that swallows the next entry of the directory, or passes its end', async function () {
    needs(this, 'zip');
    for (const options of ['', '-fz']) {
      const bytes = packed(`zip -qX ${options} a.zip a b; mv a.zip out`, { a: '1', b: '2' });
      const [first, second] = [bytes.indexOf('PK\x01\x02'), bytes.lastIndexOf('PK\x01\x02')];
      for (const commentSize of [second - first, 1000]) {
        bytes.writeUInt16LE(commentSize, first + 32);
        assert.equal((await listed(bytes)).trouble, 'b: the zip archive is damaged (invalid central directory)');
      }
    }
  });

  it('is truncated even if a whole zip is stored in what is left', async function () {
    needs(this, 'zip');
    const bytes = packed('zip -q in.zip a; zip -q0 a.zip in.zip log; head -c 5000 a.zip', { a: '1', log: FILES.log });
    assert.deepEqual(await listed(bytes), { files: {}, folders: [], trouble: 'b: the zip archive is truncated' });
  });

  it('is read behind a program if it was packed from a pipe, with Zip64 records', async function () {
    needs(this, 'zip');
    const { files } = await listed(packed('echo 1 | zip -q a.zip -; cat stub a.zip', { stub: '#!/bin/sh\n' }));
    assert.deepEqual(files, { '-': '1\n', '(self-extractor)': '#!/bin/sh\n' });
  });

  it('has the longest match of Deflate64, which is 65,538 bytes', () => {
    const chunks = [...deflate64(new Input(storeOf(Buffer.from('4b1cfdff0700', 'hex'))))];
    assertSame(Buffer.concat(chunks), Buffer.alloc(1 + 65_538, 'a'));
  });

  it('has a limit on its entries', async function () {
    needs(this, 'zip');
    const one = packed('mkdir d; zip -qX a.zip d; mv a.zip out');
    const [start, end] = [one.indexOf('PK\x01\x02'), Buffer.from(one.subarray(-22))];
    const directory = Buffer.concat(Array(MAX_ENTRIES + 1).fill(one.subarray(start, -22)));
    end.writeUInt32LE(directory.length, 12);
    await assert.rejects(
      listed(Buffer.concat([one.subarray(0, start), directory, end])),
      /has more than 200,000 entries/,
    );
  });
});
