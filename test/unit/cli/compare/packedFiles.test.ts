import assert from 'node:assert/strict';
import { constants, gzipSync } from 'node:zlib';
import { FAILURE, ledgerLog, random, range, word } from '../madeUp';
import { scenario, textOf, type Scene } from '../scenario';

function assertFinds({ out, status }: ReturnType<Scene['type']>) {
  assert.match(out, /ledger/);
  assert.equal(status, 1, out);
}

const putRuns = ({ sides, put }: Scene) => sides((side, run) => put(`${side}/run/build.log`, ledgerLog(run, 3000)));

describe('the error is found in', () => {
  scenario('an .xz of ordinary size', ['xz'], ({ logs, sh, type }) => {
    logs((run) => {
      const next = random(3);
      return ledgerLog(run, 60_000).map(
        (line) => `${line} of ${range(2, () => word(Math.floor(next() * 1e9))).join(' ')}`,
      );
    });
    sh('xz -1 b.log');
    assertFinds(type('approxdiff a.log b.log.xz'));
  });

  scenario('an .xz that was renamed within its folder', ['xz'], ({ sides, put, sh, type }) => {
    sides((side, run) => put(`${side}/${run ? 'new' : 'old'}.log`, ledgerLog(run, 20_000)));
    sh('xz -1 a/*.log b/*.log');
    assertFinds(type('approxdiff a b'));
  });

  scenario('a sparse tar', ['tar', 'truncate'], ({ sides, put, sh, type }) => {
    sides((side, run) => {
      put(`${side}/note.txt`, 'same\n');
      put('tail', ledgerLog(run));
      sh(`truncate -s 1M ${side}/app.log && cat tail >> ${side}/app.log && tar -H gnu -Scf ${side}.tar -C ${side} .`);
    });
    assertFinds(type('approxdiff a.tar b.tar'));
  });

  for (const [name, program, pack, packed] of [
    ['a zip in Deflate64', '7z', 'cd b; 7z a -tzip -mm=Deflate64 ../b.zip run', 'b.zip'],
    ['a tar by pixz', 'pixz', 'tar -C b -Ipixz -cf b.txz run', 'b.txz'],
    ['a tar that bsdtar wrote into a pipe', 'bsdtar', 'bsdtar -C b -cjf - run | cat > b.tbz', 'b.tbz'],
    ['a tar that comes through a pipe', 'tar', 'true', '<(tar -C b -cz run)'],
    ['a zip on standard input', 'zip', 'cd b; zip -qr ../b.zip run', '- < <(cat b.zip)'],
  ]) {
    scenario(name, [program], (scene) => {
      putRuns(scene);
      scene.sh(pack);
      assertFinds(scene.type(`approxdiff a ${packed}`));
    });
  }

  for (const [name, program, pack, packed] of [
    ['an .xz with SHA-256', 'xz', 'xz -1 --check=sha256 b.log', 'b.log.xz'],
    ['a .zst with a long window', 'zstd', 'cat b.log | zstd -q --long=30 > b.log.zst', 'b.log.zst'],
  ]) {
    scenario(name, [program], ({ logs, sh, type }) => {
      logs(ledgerLog);
      sh(pack);
      assertFinds(type(`approxdiff a.log ${packed}`));
    });
  }

  scenario('a zip of one log, which stands for it in every subcommand', ['zip'], ({ logs, sh, type }) => {
    logs(ledgerLog);
    sh('zip -q a.zip a.log; zip -q b.zip b.log');
    for (const args of ['a.log b.zip', 'messages a.zip b.zip', '-u a.zip b.zip', 'a.zip b.zip'])
      assertFinds(type(`approxdiff ${args}`));
    for (const args of ['values a.log b.zip', 'timing a.log b.zip', 'order b.zip', 'nearest b.zip a.log a.zip'])
      assert.equal(type(`approxdiff ${args}`).status, 0, args);
  });

  scenario("the Finder's zip, whose __MACOSX is no second top folder", ['zip'], ({ sides, put, sh, type }) => {
    sides((side, run) => {
      put(`run-${side}/build.log`, ledgerLog(run));
      put(`__MACOSX/run-${side}/._build.log`, `\0\x05\x16\x07\0\x02\0\0Mac OS X        ${'\0\x01'.repeat(40)}`);
      sh(`zip -qr ${side}.zip run-${side} __MACOSX/run-${side}`);
    });
    assertFinds(type('approxdiff -ru a.zip b.zip'));
  });
});

describe('many packed files', () => {
  scenario('with long zstd windows are all read', ['zstd'], ({ put, sh, type }) => {
    put('one.log', ledgerLog(0, 1500));
    sh('zstd -q --long=27 < one.log > one.zst; mkdir a b');
    sh('for i in $(seq 30); do cp one.zst a/app-$i.log.zst; cp one.zst b/app-10$i.log.zst; done');
    const { out, status } = type('approxdiff a b');
    assert.match(out, /None of 30 files differs/);
    assert.equal(status, 0);
  });
});

describe('what was not read to its end', () => {
  const neverClosed = (run: number) => gzipSync(textOf(ledgerLog(run)), { finishFlush: constants.Z_SYNC_FLUSH });

  scenario('gives the lines so far, with a note', [], ({ put, type }) => {
    put('a.log', ledgerLog(0));
    put('b.log.gz', neverClosed(1));
    const result = type('approxdiff a.log b.log.gz');
    assertFinds(result);
    assert.match(result.out, /^Note +B is cut off/m);
  });

  scenario('is never equal, unless its bytes are', [], ({ put, type }) => {
    put('a/app.log.gz', gzipSync(textOf(ledgerLog(0))));
    put('b/app.log.gz', neverClosed(0));
    const files = 'a/app.log.gz b/app.log.gz';
    for (const args of [
      ...['', '-q', '-u', '--fail-below 50', 'messages', 'values', 'timing'].map((mode) => `${mode} ${files}`),
      ...['a b', '-rq a b', 'order b/app.log.gz', 'nearest a/app.log.gz b'],
    ]) {
      const { out, status } = type(`approxdiff ${args}`);
      assert.match(out, /approxdiff: b\/app.log.gz: is cut off/, args);
      assert.equal(status, 2, args);
    }
    for (const args of ['b b', '-rq b b', 'b/app.log.gz b/app.log.gz'])
      assert.equal(type(`approxdiff ${args}`).status, 0, args);
  });

  scenario('includes bytes that mean nothing in their encoding', [], ({ sides, put, type }) => {
    for (const [flags, hexOf] of [
      ['', (run: number) => `fffe61000${run}d862000a00`],
      ['', (run: number) => `fffe61000a007${run}`],
      ['--encoding shiftjis', (run: number) => `616263f${run ? 'd' : 'e'}0a`],
    ] as const) {
      sides((side, run) => put(side, Buffer.from(hexOf(run), 'hex')));
      const { out, status } = type(`approxdiff -q ${flags} a b`);
      assert.match(out, /a: has bytes that are not valid/);
      assert.deepEqual([status, type('approxdiff --strict a b').status], [2, 1]);
    }
  });

  scenario('is reported in the table of files too', [], ({ sides, put, type }) => {
    sides((side, run) =>
      put(`${side}/app.gz`, Buffer.concat([gzipSync(textOf(ledgerLog(0))), Buffer.from(run ? FAILURE : '')])),
    );
    const { out, status } = type('approxdiff a b');
    assert.match(out, /b\/app.gz: has trailing bytes[^]*1 not read in full[^]*100% of a part +app.gz/);
    assert.equal(status, 2);
  });
});

describe('two archives whose bytes differ', () => {
  const putJars = ({ sides, put, sh }: Scene, limits: number[]) =>
    sides((side, run) => {
      put('conf/app.properties', `limit=${limits[run]}\n`);
      sh(`mkdir ${side}; touch -d 202${run}-01-01 conf/app.properties; zip -qr ${side}/app.jar conf`);
    });

  scenario('differ without -r, however deep the change lies', ['zip'], (scene) => {
    putJars(scene, [50, 5]);
    for (const flag of ['-q', '-u', '--format patch']) {
      const { out, status } = scene.type(`approxdiff ${flag} a/app.jar b/app.jar`);
      assert.match(out, /app\.properties/);
      assert.equal(status, 1);
    }
  });

  scenario('are not silently equal when their files are', ['zip'], (scene) => {
    putJars(scene, [5, 5]);
    for (const args of ['-q a/app.jar b/app.jar', '-rq a b'])
      assert.deepEqual(scene.type(`approxdiff ${args}`), { out: 'Files a/app.jar and b/app.jar differ\n', status: 1 });
    assert.match(scene.type('approxdiff a b').out, /binary, differs +app.jar/);
    const { out, status } = scene.type('approxdiff -rq a/app.jar b/app.jar');
    assert.match(out, /hold equal files, but the archives' own bytes differ/);
    assert.equal(status, 0);
  });

  scenario('differ in the name of their one file, and from a folder to any depth', ['zip'], ({ put, sh, type }) => {
    for (const name of ['one', 'two', 'f/top', 'f/sub/file']) put(name, 'same\n');
    sh('zip -q 1.zip one; zip -q 2.zip two; (cd f; zip -qr ../f.zip .); echo other > f/sub/file');
    for (const args of ['-q 1.zip 2.zip', '-rq 1.zip 2.zip', '-q f f.zip'])
      assert.equal(type(`approxdiff ${args}`).status, 1, args);
  });

  scenario('differ in one of two files whose names are not UTF-8', ['tar'], ({ sides, sh, type }) => {
    sides((side) =>
      sh(
        String.raw`mkdir ${side}; echo ${side} > ${side}/$'caf\xe8'; echo same > ${side}/$'caf\xe9'; tar -C ${side} -cf ${side}.tar .`,
      ),
    );
    for (const runs of ['a.tar b.tar', 'a b', 'a b.tar']) {
      const { out, status } = type(`approxdiff ${runs}`);
      assert.match(out, / 0% +caf\\350\n.*100% +caf\\351\n/);
      assert.equal(status, 1);
    }
  });
});
