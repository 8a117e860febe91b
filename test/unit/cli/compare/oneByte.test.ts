// However two runs are packed, one changed byte always gives a difference, and equal contents never do.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ledgerLog, random, range } from '../madeUp';
import { createScene, scenario, textOf } from '../scenario';

/** Each packs the folder `run` into $OUT. */
const ARCHIVERS = [
  'cp -r run $OUT',
  ...['gnu', 'pax', 'ustar', 'v7'].map((format) => `tar -H ${format} -cf $OUT run`),
  ...['gnu', 'pax'].map((format) => `tar -H ${format} -Scf $OUT run`),
  ...['gzip', 'xz', 'pixz', 'zstd', 'bzip2'].map((program) => `tar -I ${program} -cf $OUT run`),
  ...['', '-z', '-j', '-J', '--zstd', '--format zip'].map((flag) => `bsdtar -c ${flag} -f - run | cat > $OUT`),
  ...['-0', '-9', '-fz', '-Z bzip2'].map((flag) => `zip -qr ${flag} x.zip run && mv x.zip $OUT`),
  'zip -qr - run | cat > $OUT',
  ...['-tzip', '-tzip -mm=Deflate64', '-tzip -mm=LZMA', '-ttar', '-t7z'].map(
    (flags) => `7z a ${flags} $OUT. run && mv $(ls -d $OUT*) x && mv x $OUT`,
  ),
];

/** Each compresses the log within a run. */
const COMPRESSORS = ['cat', 'gzip', 'xz', 'zstd', 'bzip2'];

const next = random(5);
const FILES = {
  'logs/app.log': Buffer.from(textOf(ledgerLog(0, 900))),
  'notes.txt': Buffer.from('größe\tand a last line with no end'),
  image: Buffer.from(range(5000, () => Math.floor(next() * 256))),
  hole: Buffer.concat([Buffer.alloc(40_000), Buffer.from('after the hole\n')]),
};

const anyPacking = fc.record({ archiver: fc.constantFrom(...ARCHIVERS), compressor: fc.constantFrom(...COMPRESSORS) });
const anyChange = fc.record({
  name: fc.constantFrom(...Object.keys(FILES)),
  place: fc.nat(),
  flip: fc.integer({ min: 1, max: 255 }),
});

const isLineEnd = (byte: number) => byte === 10 || byte === 13;

describe('two runs, packed at random', function () {
  this.timeout(300_000);
  scenario('differ if and only if a byte does', ['tar', 'bsdtar', 'zip', '7z', 'pixz', ...COMPRESSORS], () => {
    const property = fc.property(
      anyPacking,
      anyPacking,
      anyChange,
      fc.constantFrom('', '-rq', '-ru'),
      fc.boolean(),
      (ofA, ofB, change, mode, isPiped) => {
        const changed = Buffer.from(FILES[change.name as keyof typeof FILES]);
        const at = change.place % changed.length;
        // One kind of line end equals another.
        fc.pre(!isLineEnd(changed[at] ^ change.flip) || !(isLineEnd(changed[at]) || at === changed.length - 1));
        changed[at] ^= change.flip;

        const { put, sh, type } = createScene();
        for (const [out, packing, files] of [
          ['a', ofA, FILES],
          ['same', ofB, FILES],
          ['other', ofB, { ...FILES, [change.name]: changed }],
        ] as const) {
          for (const [name, content] of Object.entries(files)) put(`run/${name}`, content);
          sh(`${packing.compressor} < run/logs/app.log > x && mv x run/logs/app.log`);
          sh(`cp --sparse=always run/hole x && mv x run/hole && OUT=${out} && ${packing.archiver}`);
        }
        const compare = (b: string) =>
          type(`approxdiff --masks none ${mode} a ${isPiped && ofB.archiver !== ARCHIVERS[0] ? `<(cat ${b})` : b}`);
        const [same, other] = [compare('same'), compare('other')];
        assert.equal(same.status, 0, same.out);
        assert.equal(other.status, 1, other.out);
      },
    );
    fc.assert(property, { numRuns: Number(process.env.TEST_RUNS ?? 30) });
  });
});
