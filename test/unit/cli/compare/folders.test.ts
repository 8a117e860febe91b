import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { isGnu } from '../../programs';
import { FAILURE, noun, range, stamped, step } from '../madeUp';
import { scenario, textOf, type Scene } from '../scenario';

const OLD_ERROR = 'ERROR the cache is cold';

function assertAsGnu({ type }: Scene, args: string, status: number) {
  const ours = type(`approxdiff ${args}`);
  assert.equal(ours.status, status, ours.out);
  if (isGnu('diff')) assert.deepEqual(ours, type(`diff ${args}`));
}

describe('the entries of two folders', () => {
  scenario('include what links lead to', [], (scene) => {
    scene.sides((side) => {
      scene.put(`${side}/real/file`, `${side}\n`);
      scene.sh(`mkdir ${side}/d; ln -s ../real/file ${side}/d/current.log; ln -s ../real ${side}/d/sub`);
    });
    assert.match(scene.type('approxdiff -ru a/d b/d').out, /^-a\n\+b\n/m);
    assertAsGnu(scene, '-rq a/d b/d', 1);
    assertAsGnu(scene, '-rq --no-dereference a/d b/d', 0);
    assert.match(scene.type('approxdiff a/d b/d').out, /2 of 2 files differ/);
    // Within the compared folders, the targets are compared in their own right.
    assert.match(scene.type('approxdiff a b').out, /1 of 3 files differs[^]*link, equal +d\/current.log/);
  });

  scenario('include links that are broken or make a loop', [], ({ sides, sh, type }) => {
    sides((side) => sh(`mkdir ${side}; ln -s . ${side}/self; ln -s nowhere-${side} ${side}/broken`));
    assert.deepEqual(type('approxdiff -rq a b'), { out: 'Symbolic links a/broken and b/broken differ\n', status: 1 });
  });

  scenario('include pipes', ['mkfifo'], (scene) => {
    scene.sh('mkdir a b; mkfifo a/pipe b/pipe');
    assertAsGnu(scene, '-rq a b', 1);
    const { out, status } = scene.type('approxdiff a b');
    assert.match(out, /a\/pipe: is a fifo[^]*unreadable +pipe/);
    assert.equal(status, 2);
  });

  scenario('include empty folders', [], ({ sh, type }) => {
    sh('mkdir -p a/both b/both b/new');
    const { out, status } = type('approxdiff a b');
    assert.match(out, /1 of 1 file differs[^]*only in B +new\/\n$/);
    assert.equal(status, 1);
  });

  scenario('go on past a subfolder and a file that cannot be read', [], ({ sides, put, sh, type }) => {
    sides((side) => {
      put(
        `${side}/bad.gz`,
        Buffer.concat([gzipSync('x').subarray(0, 10), Buffer.alloc(40, side === 'a' ? 0xff : 0xfe)]),
      );
      put(`${side}/z.txt`, `${side}\n`);
      // Even root cannot list a folder whose path is too long.
      sh(`cd ${side}; for i in $(seq 21); do mkdir ${'d'.repeat(200)}; cd ${'d'.repeat(200)}; done`);
    });
    try {
      for (const [flags, rest] of [
        ['-rq', /Files a\/z.txt and b\/z.txt differ/],
        ['', /0% +z.txt/],
      ] as const) {
        const { out, status } = type(`approxdiff ${flags} a b`);
        for (const pattern of [/bad.gz: the gzip data is damaged/, /dd: name too long/, rest])
          assert.match(out, pattern);
        assert.equal(status, 2);
      }
    } finally {
      sh('rm -r a b');
    }
  });

  scenario('may be thousands', [], (scene) => {
    scene.sides((side, run) => {
      for (let file = 0; file < 2000; file++)
        scene.put(
          `${side}/d${file % 40}/f${file}.txt`,
          range(60, (at) => `const value${at} = compute(${file}, ${run && file === 7 ? 0 : at});`),
        );
    });
    assert.deepEqual(scene.type('approxdiff -rq a b'), {
      out: 'Files a/d7/f7.txt and b/d7/f7.txt differ\n',
      status: 1,
    });
  });

  scenario('come with a hint where one option would help', [], ({ sides, put, type }) => {
    sides((side, run) =>
      put(
        `${side}/notes.txt`,
        range(40, (at) => step(at) + ' '.repeat(run)),
      ),
    );
    assert.match(type('approxdiff a b').out, / 0% +notes.txt\n +With --whitespace trim/);
  });

  scenario('can be excluded by name', [], (scene) => {
    scene.sides((side) => {
      scene.put(`${side}/main.txt`, 'same\n');
      for (const name of ['.cache/state', 'sub/x.tmp']) scene.put(`${side}/${name}`, `${side}\n`);
    });
    scene.put('list', ['*.tmp', '.c[a-z]che']);
    assertAsGnu(scene, '-rq -x .cache a b', 1);
    assertAsGnu(scene, "-rq -x .cache -x '*.tm?' a b", 0);
    assertAsGnu(scene, '-rq -X list a b', 0);
    const { out, status } = scene.type("approxdiff -x '.*' --exclude 'sub/*.tmp' a b");
    assert.match(out, /None of 1 file differs; 2 excluded/);
    assert.equal(status, 0);
  });
});

describe('a rotated log is one log', () => {
  scenario('when it was rotated once more', [], ({ sides, put, type }) => {
    sides((side, run) =>
      range(3 + run, (age) => {
        const day = 2 + run - age;
        const line = (at: number) =>
          day === 1 && at === 40 ? OLD_ERROR : `INFO ${step(at + 60 + day * 50)} for ${noun(day + 1)}`;
        const text = textOf(stamped(day, range(100, line)));
        put(`${side}/app.log${['', '.1', '.2.gz', '.3.gz'][age]}`, age > 1 ? gzipSync(text) : text);
      }),
    );
    const { out, status } = type('approxdiff a b --format json');
    const [{ partsB, matched, linesB, newErrors }, ...others] = JSON.parse(out).files;
    assert.deepEqual(partsB, ['app.log.3.gz', 'app.log.2.gz', 'app.log.1', 'app.log']);
    assert.deepEqual([status, matched, linesB, newErrors, others], [1, 300, 400, 0, []]);
  });

  for (const endings of [
    ['.10', '.9', ''],
    ['-20260228', '-20260301.gz', ''],
    ['.2026-03-01.1', '.2026-03-01.2', '.2026-03-02'],
  ]) {
    scenario(`when it was cut at other lines, into ${endings.join(' ')}`, [], ({ sides, put, type }) => {
      sides((side, run) => {
        const line = (at: number) =>
          run && at === 550 ? FAILURE : at === 230 ? OLD_ERROR : `INFO ${step(at)} for ${noun(Math.floor(at / 200))}`;
        const size = run ? 260 : 200;
        endings.forEach((ending, part) => {
          const text = textOf(stamped(run, range(600, line)).slice(part * size, (part + 1) * size));
          put(`${side}/app.log${ending}`, ending.endsWith('.gz') ? gzipSync(text) : text);
        });
      });
      const { out } = type('approxdiff a b');
      assert.match(out, /1 of 1 file differs[^]* 1 +1 +99\.8% +app.log \(3 parts\)\n +line 551: ERROR the ledger/);
      assert.equal(type('approxdiff -rq a b').out.match(/^Files .* differ$/gm)?.length, 3);
    });
  }

  scenario('whose parts each have their own encoding and last line', [], ({ put, type }) => {
    put('a/app.log.1', Buffer.from('\ufeffone\ntwo', 'utf16le'));
    put('a/app.log', '\ufeffthree\n');
    put('same/app.log', 'one\ntwo\nthree\n');
    put('joined/app.log', 'one\ntwothree\n');
    assert.deepEqual(
      ['same', 'joined'].map((b) => type(`approxdiff a ${b}`).status),
      [0, 1],
    );
  });

  scenario('but numbered files that are no text stay apart', [], ({ sides, put, type }) => {
    sides((side, run) =>
      ['', '.1'].forEach((ending, at) => put(`${side}/lib.so${ending}`, Buffer.alloc(99 + at * run))),
    );
    assert.match(type('approxdiff a b').out, /binary, differs +lib.so.1\n.*binary, equal +lib.so\n/);
  });
});
