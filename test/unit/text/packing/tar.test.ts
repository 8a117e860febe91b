import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { isArchive, unpackArchive } from '../../../../src/text/packing/archive';
import { temporaryFolder } from '../../../project';
import { isGnu } from '../../programs';
import { listed, logOf, needs, opened, packed, storeOf, withFlippedBit } from './packed';

const LOG = logOf(2000).toString();
const TREE = 'mkdir -p d/void; mv log d/; : > d/empty; ln d/log d/twin; ln -s log d/link';
const LISTING = {
  files: { 'd/log': LOG, 'd/empty': '', 'd/twin': LOG, 'd/link': '-> log' },
  folders: ['d', 'd/void'],
  trouble: undefined,
};

/** Changes a field of the first header, and mends its checksum. */
function withField(tar: Buffer, start: number, field: Buffer | string) {
  const copy = Buffer.from(tar);
  copy.set(Buffer.from(field), start);
  const sum = copy
    .fill(' ', 148, 156)
    .subarray(0, 512)
    .reduce((total, byte) => total + byte, 0);
  copy.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
  return copy;
}

const base256 = (size: number) => Buffer.from(`80${size.toString(16).padStart(22, '0')}`, 'hex');

describe('a tar archive', () => {
  let two: Buffer;
  before(function () {
    needs(this, 'tar');
    if (!isGnu('tar')) this.skip();
    two = packed('tar -c a b', { a: 'one\n', b: LOG });
  });

  for (const command of [
    ...['gnu', 'oldgnu', 'pax', 'ustar', 'v7'].map((format) => `tar -H ${format} -c d`),
    'tar -V label -g state -c d',
    ...['gzip', 'xz', 'pixz', 'zstd', 'bzip2'].map((program) => `tar -c ./d | ${program}`),
    ...['', 'z', 'j', 'J'].map((flag) => `bsdtar -c${flag}f - d | cat`),
  ])
    it(`is read as ${command} writes it`, async function () {
      needs(this, ...command.split(' | ').map((part) => part.split(' ')[0]));
      const bytes = packed(`${TREE}; ${command}`, { log: LOG });
      assert.ok(await isArchive(storeOf(bytes)));
      assert.deepEqual(await listed(bytes), LISTING);
    });

  for (const command of [
    ...['gnu', 'oldgnu'].map((format) => `tar -H ${format} -S`),
    ...['0.0', '0.1', '1.0'].map((version) => `tar -H pax --sparse-version=${version} -S`),
    'bsdtar',
  ])
    it(`has the holes of a sparse file from ${command}`, async function () {
      needs(this, command.split(' ')[0], 'truncate');
      const make =
        'for i in $(seq 60); do truncate -s $((i * 65536)) holes; echo $i >> holes; done; truncate -s 4M holes';
      const expected = Buffer.alloc(4 * 2 ** 20);
      for (let part = 1; part <= 60; part++) expected.write(`${part}\n`, part * 65536);
      const { files, trouble } = await listed(packed(`${make}; ${command} -cf - holes z`, { z: 'after' }));
      assert.deepEqual([Object.keys(files), files.z, trouble], [['holes', 'z'], 'after', undefined]);
      assert.ok(files.holes === expected.toString('latin1'));
    });

  it('keeps long names, and names that are not UTF-8', async function () {
    const [folder, name] = ['f'.repeat(120), 'n'.repeat(90)];
    for (const format of ['gnu', 'pax', 'ustar']) {
      const script = `mkdir ${folder}; echo 1 > ${folder}/${name}; tar -H ${format} -c ${folder}/${name}`;
      assert.deepEqual((await listed(packed(script))).files, { [`${folder}/${name}`]: '1\n' });
    }
    for (const format of ['gnu', 'pax']) {
      const names = String.raw`--transform=$'s/^a$/caf\xe8/' --transform=$'s/^b$/caf\xe9/'`;
      const bytes = packed(`ln -s ${folder} link; LC_ALL=C tar -H ${format} ${names} -c a b link`, { a: '1', b: '2' });
      assert.deepEqual((await listed(bytes)).files, { 'caf\udce8': '1', 'caf\udce9': '2', link: `-> ${folder}` });
    }
  });

  it('may be empty', async () => {
    for (const script of ['tar -cT /dev/null', 'tar -czT /dev/null'])
      assert.deepEqual(await listed(packed(script)), { files: {}, folders: [], trouble: undefined });
  });

  it('keeps every entry of a name, and each can be opened by its path', async () => {
    const script = `for i in 1 2 3; do echo $i > a; tar -rf out a; done; ln a twin; tar -rf out a twin a~1~
      tar -rf out d; rm d; mkdir d; echo in > d/x; tar -rf out d/x`;
    const bytes = packed(script, { 'a~1~': 'own', d: 'file' });
    const { files } = await listed(bytes);
    const versions = { 'a~2~': '1\n', 'a~3~': '2\n', 'a~4~': '3\n', a: '3\n' };
    assert.deepEqual(files, { ...versions, twin: '3\n', 'a~1~': 'own', 'd~1~': 'file', 'd/x': 'in\n' });
    const path = join(temporaryFolder(), 'all.tar');
    writeFileSync(path, bytes);
    for (const [entry, content] of Object.entries(files))
      assert.equal((await opened({ kind: 'entry', name: entry, path, entry })).bytes.toString(), content);
    await assert.rejects(opened({ kind: 'entry', name: 'x', path, entry: 'x' }), /x: is no longer in the archive/);
    assert.equal((await unpackArchive(storeOf(two), { only: 'a' })).store.size, 4);
  });

  it('lists what it cannot compare, and goes on', async () => {
    const special = await listed(packed('mkfifo pipe; tar -c pipe -C / dev/null'));
    assert.deepEqual(special.files, { pipe: 'fifo', 'dev/null': 'character special file' });
    assert.deepEqual((await listed(withField(two, 156, 'M'))).files, {
      a: 'b/a: the tar archive uses the entry type "M", which is not supported',
      b: LOG,
    });
    const orphan = await listed(packed('ln a twin; tar -cf out a twin; tar --delete -f out a', { a: '1' }));
    assert.deepEqual(orphan.files, { twin: 'b/twin: is a hard link to a, which is not in the archive' });
  });

  it('reads sizes in base 256, up to the limit', async () => {
    assert.deepEqual((await listed(withField(two, 124, base256(4)))).files, { a: 'one\n', b: LOG });
    await assert.rejects(listed(withField(two, 124, base256(17 * 2 ** 30))), /b: gives more than 16 GB/);
  });

  it('says why it was not read to its end', async () => {
    const gzipped = gzipSync(two);
    const cases: [Buffer, RegExp][] = [
      [two.subarray(0, 1024), /^b: the tar archive is truncated$/],
      [two.subarray(0, 3000), /^b: the tar archive is truncated$/],
      [withFlippedBit(two, 1030), /^b: the tar archive is damaged/],
      [Buffer.concat([two, two]), /data after its end-of-archive marker/],
      [gzipped.subarray(0, 3000), /^b: the gzip data is truncated$/],
      [withFlippedBit(gzipped, gzipped.length - 6), /^b: the gzip data is damaged/],
      [Buffer.concat([gzipped, Buffer.from('more')]), /trailing bytes/],
    ];
    for (const [bytes, expected] of cases) {
      const { files, trouble } = await listed(bytes);
      assert.equal(files.a, 'one\n');
      assert.match(trouble ?? '', expected);
    }
    assert.equal((await listed(gzipped.subarray(0, 3000))).files.b, 'b/b: the gzip data is truncated');
  });
});
