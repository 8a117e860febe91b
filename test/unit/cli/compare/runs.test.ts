import assert from 'node:assert/strict';
import { existsSync, linkSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { FileComparison } from '../../../../src/comparison/runs/compareRuns';
import { buildLog } from '../../logs/buildLog';
import { stamped, steps, times } from '../../logs/runs';
import { numberedLines } from '../../worker/texts';
import { folderWith } from '../approxdiff';
import { areInstalled } from '../../programs';
import { unpackArchive } from '../../../../src/text/packing/archive';
import { readBytes } from '../../../../src/text/sources/byteStore';
import { openSource } from '../../../../src/text/sources/openSource';

const log = (bad: boolean, lines: string[]) => `${stamped(bad, lines).join('\n')}\n`;

describe('two runs', () => {
  const { run, approxdiff, json, path } = folderWith({
    ...{ 'good/1_test.log': buildLog(false), 'bad/7_test.log': buildLog(true) },
    ...{ 'good/same.log': log(false, steps(20)), 'bad/same.log.gz': gzipSync(log(true, steps(20))) },
    ...{ 'good/shard-1.log': log(false, steps(30, 20)), 'bad/shard-4.log': log(true, steps(30, 20)) },
    ...{ 'good/shard-2.log': log(false, steps(30, 50)), 'bad/shard-3.log': log(true, steps(20, 50)) },
    ...{ 'good/sub/lint.log': log(false, steps(40, 80)), 'bad/style.log': log(true, steps(39, 80)) },
    ...{ 'good/old.txt': 'nothing like the others\n', 'bad/new.txt': 'quite another text\n' },
    ...{
      'good/image': Buffer.alloc(99),
      'bad/image': Buffer.alloc(98),
      'good/icon': Buffer.alloc(9),
      'bad/icon': Buffer.alloc(9),
    },
    secret: 'outside\n',
  });
  const brief = ({ nameA, nameB, pairedBy, kind, equal }: FileComparison) =>
    [nameA, nameB, pairedBy, kind, equal].join(' ');
  const EXPECTED = [
    '1_test.log 7_test.log name text false',
    'image image path binary false',
    ' link  link false',
    ' new.txt  text false',
    'old.txt   text false',
    'shard-2.log shard-3.log name text false',
    'sub/lint.log style.log content text false',
    'icon icon path binary true',
    'same.log same.log.gz name text true',
    'shard-1.log shard-4.log name text true',
  ];
  before(() => symlinkSync('../secret', path('bad/link')));

  it('pair their files by path, name and content, and list new errors first, then the most different', () => {
    const { files } = json('good', 'bad');
    assert.deepEqual(files.map(brief), EXPECTED);
    const alone = json('good/1_test.log', 'bad/7_test.log');
    assert.deepEqual([files[0].matched, files[0].similarity, files[0].newErrors], [alone.matched, alone.similarity, 1]);
    const { status, stdout } = approxdiff('good', 'bad');
    assert.match(
      stdout,
      /7 of 10 files differ, 1 with new errors[^]* 1 +8 +\d+% {2}1_test.log .* 7_test.log\n +line 78: \[ERROR\]/,
    );
    assert.deepEqual([status, approxdiff('good', 'good').status], [1, 0]);
  });

  it('are the same in a zip and in a compressed tar', function () {
    if (!areInstalled('zip', 'tar', 'xz')) this.skip();
    run('zip', ['-qry', '../bad.zip', '.'], { cwd: path('bad') });
    run('tar', ['-cJf', 'good.data', '-C', 'good', '.']);
    assert.deepEqual(json('good.data', 'bad.zip').files.map(brief), EXPECTED);
    run('tar', ['-cf', 'top.tar', 'good']);
    assert.equal(approxdiff('good', 'top.tar').status, 0);
    assert.deepEqual(approxdiff('-rq', 'good', 'top.tar'), { status: 0, stdout: '', stderr: '' });
    assert.match(approxdiff('top.tar', 'secret').stderr, /top.tar: is an archive/);
    assert.match(approxdiff('messages', 'good.data', 'secret').stderr, /good.data: is an archive/);
  });

  it('keep names beyond ASCII in a zip', function () {
    if (!areInstalled('zip')) this.skip();
    writeFileSync(path('größe.log'), 'x\n');
    run('zip', ['names.zip', 'größe.log']);
    const [{ nameA }] = json('names.zip', 'names.zip').files;
    assert.equal(Buffer.from(nameA, 'latin1').toString(), 'größe.log');
  });

  it("write nothing where an entry's name says, and have limits", function () {
    if (!areInstalled('python3', 'tar')) this.skip();
    const make = (script: string) => run('python3', ['-c', `import tarfile, zipfile\n${script}`]);
    make(`with zipfile.ZipFile('climb.zip', 'w') as z: z.writestr('../climbed', 'x')`);
    assert.equal(json('climb.zip', 'climb.zip').files[0].nameA, '../climbed');
    assert.ok(!existsSync(path('../climbed')));

    make(`with zipfile.ZipFile('many.zip', 'w') as z: [z.writestr(f'{at}/', '') for at in range(200001)]`);
    assert.match(approxdiff('many.zip', 'good').stderr, /^approxdiff: many.zip: has more than 200,000 entries\n$/);
    make(
      `entry = tarfile.TarInfo('big'); entry.size = 17 << 30; open('big.tar', 'wb').write(entry.tobuf(tarfile.GNU_FORMAT))`,
    );
    assert.match(approxdiff('big.tar', 'good').stderr, /big.tar: gives more than 16 GB/);
    writeFileSync(path('cut.tar'), run('tar', ['-c', 'good']).stdout.slice(0, 3000), 'latin1');
    assert.match(approxdiff('cut.tar', 'good').stderr, /cut.tar: the tar archive is truncated/);
  });
});

describe('two runs that are equal under the masks', () => {
  const job = (bad: boolean) => log(bad, [`using timeout=${bad ? 1 : 30}s`, ...steps(20)]);
  const { approxdiff, json } = folderWith({ 'a/job.log': job(false), 'b/job.log': job(true) });

  it('still tell what the masks hid', () => {
    assert.match(approxdiff('a', 'b').stdout, /1 with masked values of note[^]*line 1: timeout: 30s .+ 1s/);
    const [{ values, firstValue, cutShort }] = json('a', 'b').files;
    assert.deepEqual([values, firstValue.valueB, cutShort], [1, '1s', false]);
  });
});

describe('an entry of a tar file', () => {
  const { run, path } = folderWith({ first: 'one\n', other: 'x'.repeat(999) });

  it('is unpacked alone, unless it is a hard link', async function () {
    if (!areInstalled('tar')) this.skip();
    linkSync(path('first'), path('second'));
    run('tar', ['-cf', 'all.tar', 'first', 'other', 'second']);
    const bytes = readFileSync(path('all.tar'));
    assert.equal((await unpackArchive({ name: 'all', size: bytes.length, bytes }, { only: 'first' })).store.size, 4);
    const { store } = await openSource({ kind: 'entry', name: 'second', path: path('all.tar'), entry: 'second' });
    assert.equal(readBytes(store, 0, Buffer.alloc(9)).toString(), 'one\n');
  });
});

describe('a further good run', () => {
  const run = (bad: boolean, host: string, timeout: string, extra: string[]) =>
    log(bad, [`connected to ${host}:5432`, `using timeout=${timeout}`, ...steps(30), ...extra, ...steps(10, 30)]);
  const KNOWN = ['ERROR the mirror is flaky, retrying', 'warmed 12 cache entries'];
  const { json } = folderWith({
    'a/job.log': run(false, '10.0.0.1', '30s', []),
    'g/job.log': run(false, '10.0.0.2', '30s', KNOWN),
    'b/job.log': run(true, '10.0.0.3', '1s', [
      KNOWN[0],
      'warmed 15 cache entries',
      ...steps(8, 50),
      'ERROR the disk is full',
    ]),
  });
  const [A, B, G] = ['a', 'b', 'g'].map((name) => `${name}/job.log`);

  it('keeps its own lines out of the new lines and the messages, and leaves the alignment alone', () => {
    const [plain, also] = [json(A, B), json(A, B, '--also', G)];
    assert.deepEqual([plain.newLines, also.newLines, also.hunks], [[[32, 43]], [[34, 43]], plain.hunks]);
    assert.doesNotMatch(JSON.stringify(json('messages', A, B, '--also', G).messages), /flaky|warmed/);
    assert.deepEqual([json('a', 'b').files[0].newErrors, json('a', 'b', '--also', 'g').files[0].newErrors], [2, 1]);
  });

  it('does not report a value that varies between good runs', () => {
    const values = (...more: string[]) =>
      json('values', A, B, ...more).values.map(({ valueB }: { valueB: string }) => valueB);
    assert.deepEqual([values(), values('--also', G)], [['1s', '10.0.0.3:5432'], ['1s']]);
  });
});

describe('nearest', () => {
  const without = (every: number) => numberedLines(300, (line, number) => (number % every ? [line] : []));
  const reversed = numberedLines(300)
    .split(/(?<=\n)/)
    .reverse()
    .join('');
  const { approxdiff, json } = folderWith({
    file: numberedLines(300),
    c50: without(50),
    c2: without(2),
    c9: without(9),
    reversed,
    'older/c3': without(3),
    'older/may/c7': without(7),
    image: Buffer.alloc(9),
  });

  it('takes a folder for its files', () => {
    const names = json('nearest', 'file', 'older', 'c2').candidates.map(({ name }: { name: string }) => name);
    assert.deepEqual(names, ['older/may/c7', 'older/c3', 'c2']);
  });

  it('ranks by the similarity that a comparison gives, and goes on past a file that it cannot read', () => {
    const { candidates, unreadable } = json('nearest', 'file', 'reversed', 'c9', 'image', 'c50', 'c2');
    assert.deepEqual(
      candidates.map(({ name, similarity, skipped }: never) => ({ name, similarity, skipped })),
      ['c50', 'c9', 'c2', 'reversed'].map((name) => ({
        name,
        similarity: json(name, 'file').similarity,
        skipped: name === 'c2',
      })),
    );
    assert.deepEqual(unreadable, [{ name: 'image', trouble: 'image: is a binary file' }]);
    assert.deepEqual(approxdiff('nearest', 'file', 'c2', 'file'), {
      status: 0,
      stdout: ' 100%  file\n66.6%  c2\n',
      stderr: '',
    });
  });
});

describe('lines in any order', () => {
  const rows = times(40, (at) => `${at % 30},${steps(1, at % 30)[0].split(' ')[0]},${100 + (at % 30)}\n`);
  const { approxdiff, json } = folderWith({
    a: rows.join(''),
    b: rows.toReversed().join(''),
    c: [...rows.slice(1).reverse(), 'x,y\n'].join(''),
  });

  it('are compared as multisets', () => {
    assert.deepEqual([approxdiff('a', 'b').status, approxdiff('a', 'b', '--ignore-order').status], [1, 0]);
    const { matched, exact, newLines, goneLines } = json('a', 'c', '--ignore-order');
    assert.deepEqual([matched, exact, newLines, goneLines], [39, true, [[39, 40]], [[30, 31]]]);
  });

  it('are what messages points to, for files that are no logs', () => {
    assert.match(approxdiff('messages', 'a', 'c').stdout, /--ignore-order/);
  });
});
