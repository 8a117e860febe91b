import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { isGnu } from '../../programs';
import { hex, iso, noun, random, range, stamped, word } from '../madeUp';
import { scenario, type Scene } from '../scenario';

const withoutTimes = (diff: string) => diff.replace(/^((?:---|\+\+\+) [^\t]*)\t.*/gm, '$1');

function assertAsGnu({ type }: Scene, args: string, status: number) {
  const ours = type(`approxdiff ${args}`);
  assert.equal(ours.status, status, `${args}: ${ours.out}`);
  if (isGnu('diff')) assert.equal(ours.out, withoutTimes(type(`diff ${args}`).out), args);
}

describe("diff's everyday use", () => {
  scenario('-Naur gives a patch that rebuilds a tree, binary files too', ['patch'], ({ sides, put, type }) => {
    sides((side, run) => {
      put(`${side}/z.txt`, run ? 'after\n' : 'before\n');
      put(`${side}/image`, Buffer.from(range(600, (at) => (at === 300 ? 20 + run : at % 11))));
      put(`${side}/data.gz`, gzipSync(`${side}\n`));
      put(`${side}/only-${side}/file`, `${side}\n`);
    });
    assert.equal(type('approxdiff -Naur a b > tree.patch').status, 1);
    assert.deepEqual(type('patch -s --binary -p1 -d a < tree.patch && diff -r a b'), { out: '', status: 0 });
  });

  scenario('-N takes a missing operand for empty', [], (scene) => {
    scene.put('b/b.txt', 'one\n');
    assert.deepEqual(scene.type('approxdiff -uN missing.txt b/b.txt'), {
      out: '--- /dev/null\n+++ b/b.txt\n@@ -0,0 +1 @@\n+one\n',
      status: 1,
    });
    assertAsGnu(scene, '-qN missing.txt b/b.txt', 1);
    assertAsGnu(scene, '-rqN missing b', 1);
    assert.equal(scene.type('approxdiff -uN missing other').status, 2);
  });

  scenario('-I ignores the changes whose lines all match', [], (scene) => {
    scene.logs((run) => [`# built on day ${run}`, ...range(20, noun), `size(${run})`, `x+${run}`]);
    assertAsGnu(scene, "-u -I '^#' a.log b.log", 1);
    assertAsGnu(scene, "-u -I '^#' -I 'size(' a.log b.log", 1);
    assertAsGnu(scene, String.raw`-q -I 'day [[:digit:]]\+$' -I '^\(size(\|x+\)[01]' a.log b.log`, 0);
    assertAsGnu(scene, String.raw`-q -I '\d$' -I 'size' a.log b.log`, 1);
    assertAsGnu(scene, String.raw`-q -I '[0-9]\{,2\}$' a.log b.log`, 0);
    assert.equal(scene.type("approxdiff -I '[0-9]' a.log b.log").status, 0);
  });

  scenario('-s reports identical files', [], (scene) => {
    scene.sides((side) => ['same', side].forEach((content, at) => scene.put(`${side}/${at}`, `${content}\n`)));
    assertAsGnu(scene, '-rqs a b', 1);
    assertAsGnu(scene, '-us a/0 b/0', 0);
    scene.put('packed', gzipSync('same\n'));
    assert.equal(scene.type('approxdiff -qs a/0 packed').out, 'Files a/0 and packed are equal as text\n');
    assert.match(scene.type('approxdiff -s a/0 b/0').out, /Files a\/0 and b\/0 are identical\n$/);
  });

  scenario('--strip-trailing-cr ignores that and nothing else', [], (scene) => {
    const files = {
      unix: 'a\nb\nc\n',
      dos: 'a\r\nb\r\nc\r\n',
      edited: 'a\r\nx\r\nc\r\n',
      mac: 'a\rb\nc\n',
      open: 'a\r\nb\r\nc',
    };
    for (const [name, content] of Object.entries(files)) scene.put(name, content);
    for (const name of ['dos', 'edited', 'mac', 'open'])
      assertAsGnu(scene, `-u --strip-trailing-cr unix ${name}`, Number(name !== 'dos'));
  });

  scenario('a binary file may come through a pipe', [], ({ put, type }) => {
    for (const size of [512, 5_000_000]) {
      put('a.bin', Buffer.alloc(size, Buffer.from([0, 1, 2, 3, 4, 5, 6])));
      assert.deepEqual(type('cat a.bin | approxdiff -q - a.bin'), { out: '', status: 0 });
      assert.equal(type('approxdiff -q <(cat a.bin; echo) a.bin').status, 1);
    }
  });

  scenario('an operand may have a name that is not UTF-8', [], ({ sh, type }) => {
    sh(String.raw`echo 1 > $'caf\xe9'; : > empty`);
    assert.equal(type(String.raw`approxdiff -Nq $'caf\xe9' empty`).status, process.platform === 'linux' ? 1 : 2);
  });

  scenario('a file may have the name of a subcommand', [], (scene) => {
    scene.put('messages', 'one\n');
    scene.put('messages.1', 'two\n');
    for (const args of ['-u --', '-u']) assertAsGnu(scene, `${args} messages messages.1`, 1);
  });

  scenario('a wrong flag is an error even for equal files', [], ({ put, type }) => {
    put('same', 'x\n');
    for (const flag of ["--mask '('", '--masks nonsense', '--encoding nonsense', String.raw`-I '\('`])
      assert.equal(type(`approxdiff -q ${flag} same same`).status, 2, flag);
  });
});

describe('values that are data are compared', () => {
  scenario('in an instruction trace', [], ({ logs, type }) => {
    logs((run) => {
      const next = random(7);
      return range(2000, (at) => {
        const [op, value] = range(2, () => next() * 2 ** 32);
        const register = run && at >= 600 && at % 40 === 0 ? value ^ 0x100 : value;
        return `[TRACE cpu] pc=0x${hex(0x80000000 + 4 * (at % 97), 8)} op=0x${hex(op, 8)} r${5 + (at % 9)}=0x${hex(register, 8)}`;
      });
    });
    const { out, status } = type('approxdiff a.log b.log');
    assert.match(out, /35 lines removed .* starting at line 601/);
    assert.equal(status, 1);
  });

  scenario('in an export of JSON lines', [], ({ logs, type }) => {
    logs((run) =>
      range(400, (at) =>
        JSON.stringify({
          id: run && at === 150 ? 99999 : at + 1,
          timestamp: iso(run && at === 77 ? 9 : 0, at * 131),
          name: noun(at),
          host: run && at === 200 ? '10.9.9.9' : `10.0.${at % 7}.${at % 250}`,
          token: `${hex(at * 2654435761, 8)}-1111-4222-8333-${hex(run && at === 300 ? 5 : at * 40503, 12)}`,
        }),
      ),
    );
    const { out, status } = type('approxdiff a.log b.log');
    assert.match(out, /4 lines removed/);
    assert.equal(status, 1);
  });

  scenario('and a masked value is reported once, however many wordings have it', [], ({ logs, type }) => {
    logs((run) =>
      stamped(
        run,
        range(50_000, (at) => `INFO 10.0.0.${run + 1} copied src/${word(at)}.txt`),
        0.007,
      ),
    );
    assert.equal(type('approxdiff a.log b.log').out.match(/^Value .*10\.0\.0\.1 → 10\.0\.0\.2/gm)?.length, 1);
  });
});
