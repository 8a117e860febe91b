import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { reportOf } from '../../../../src/comparison/export/report';
import { diffOf } from '../../../../src/comparison/diff';
import { FORMATS, type FormatName } from '../../../../src/comparison/export/formats';
import { AlignmentBuilder, type Problem } from '../../../../src/lcs/alignment';
import { readPair } from '../../../../src/comparison/readPair';
import { NO_GUARANTEE } from '../../../../src/comparison/similarity';
import { awkwardTexts, inMemory, useFolder } from '../../text/reference';
import { isGnu } from '../../programs';

/** Formats must hold for any valid alignment. This one takes the next equal line within a few. */
function greedyAlignment({ a, b }: Problem) {
  const builder = new AlignmentBuilder();
  for (let i = 0, j = 0; i < a.length; i++) {
    const skipped = b.subarray(j, j + 3).indexOf(a[i]);
    if (skipped < 0) continue;
    builder.add(i, j + skipped);
    j += skipped + 1;
  }
  return { ...builder.finish(), upperBound: Math.min(a.length, b.length) };
}

async function render(
  format: FormatName,
  a: string,
  b: string,
  { strict = true, nameA = 'a', nameB = 'b', flags = {} } = {},
) {
  const pair = await readPair(inMemory(nameA, a), inMemory(nameB, b), { strict });
  const chunks = [
    ...FORMATS[format].write(reportOf(pair, diffOf(pair, { ...greedyAlignment(pair.problem), ...flags }))),
  ];
  return Buffer.concat(chunks.map((chunk) => Buffer.from(chunk)));
}

const numbered = (count: number, change: (at: number) => boolean = () => false) =>
  Array.from({ length: count }, (_, at) => `${change(at) ? 'new' : 'line'} ${at}\n`).join('');

describe('the unified format', () => {
  const { path, write } = useFolder();

  it('is empty when nothing differs', async () => {
    assert.equal((await render('unified', 'a\r\nb', 'a\nb\n', { strict: false })).length, 0);
  });

  it('ends every line outside strict mode', async () => {
    const diff = await render('unified', 'a\rb', 'a\nb\nc', { strict: false });
    assert.equal(diff.toString(), '--- a\n+++ b\n@@ -1,2 +1,3 @@\n a\r\n b\n+c\n');
  });

  it('is what GNU diff prints for the same changes', async function () {
    if (!isGnu('diff')) this.skip();
    const changed = numbered(40, (at) => at === 0 || at === 7 || at === 15 || at === 38);
    for (const [a, b] of [
      [numbered(40), changed],
      ['', 'x'],
      ['x\n', ''],
      ['x\ny', 'x\ny\n'],
    ]) {
      write('a', a);
      write('b', b);
      const { stdout } = spawnSync('diff', ['-u', '-L', 'a', '-L', 'b', 'a', 'b'], { cwd: path() });
      assert.equal((await render('unified', a, b)).toString(), stdout.toString());
    }
  });

  describe('given to GNU patch', () => {
    before(function () {
      if (!isGnu('patch')) this.skip();
    });

    async function assertPatches(a: string, b: string, name = 'file') {
      write(name, a);
      const input = await render('unified', a, b, { nameA: name, nameB: name });
      const { status, stdout, stderr } = spawnSync('patch', ['--batch', '--fuzz=0'], { cwd: path(), input });
      assert.equal(status, 0, `${stdout}${stderr}`);
      assert.doesNotMatch(stdout.toString(), /offset/);
      assert.equal(readFileSync(path(name), 'latin1'), b);
    }

    it('turns A into B byte for byte', async () => {
      const texts = fc.oneof(awkwardTexts, fc.constantFrom('', '\n', 'x', '--- x\n', '@@ -1 +1 @@\n', '\\ x\n'));
      const pieces = fc.array(fc.tuple(texts, texts, fc.boolean()), { maxLength: 4 });
      const property = fc.asyncProperty(pieces, (all) =>
        assertPatches(all.map(([a]) => a).join(''), all.map(([a, b, same]) => (same ? a : b)).join('')),
      );
      await fc.assert(property, { numRuns: 120 });
    });

    it('does so for output of many chunks', async () => {
      await assertPatches(numbered(40_000), numbered(40_000, (at) => at % 9 === 0) + 'x'.repeat(1_000_000));
    });

    it('finds a file with an awkward name', async () => {
      const names = [
        'two words.log',
        'é日本.log',
        ...(process.platform === 'win32' ? [] : ['a"b\\c', 'tab\tand\nline']),
      ];
      for (const name of names) await assertPatches('old\n', 'new\n', name);
    });
  });
});

describe('the JSON format', () => {
  it('has the public fields', async () => {
    assert.deepEqual(JSON.parse(String(await render('json', 'a\nb\nc\n', 'x\na\nc\ny\nz\n'))), {
      ...{ nameA: 'a', nameB: 'b', linesA: 3, linesB: 5, matched: 2, upperBound: 3, exact: false },
      ...{ cutShort: false, lacksGuarantee: false, ignoresOrder: false },
      ...{ ignoredA: 0, ignoredB: 0, masks: [], maskPatterns: [], notes: [] },
      ...{ moves: [], movedBlocks: [], firstDivergence: { hunk: 0, a: 0, b: 0 } },
      ...{
        newLines: [
          [0, 1],
          [3, 5],
        ],
        goneLines: [[1, 2]],
      },
      ...{ kinds: { new: 3, gone: 1, updated: 0, moved: 0, repeated: 0 }, newErrors: 0, findings: [] },
      similarity: { lower: 0.5, upper: 0.75 },
      hunks: [
        [0, 0, 0, 1],
        [1, 2, 2, 2],
        [3, 3, 3, 5],
      ],
    });
  });

  it('joins its chunks', async () => {
    const json = await render(
      'json',
      numbered(8192),
      numbered(8192, (at) => at % 2 === 0),
    );
    const expected = Array.from({ length: 4096 }, (_, at) => [2 * at, 2 * at + 1, 2 * at, 2 * at + 1]);
    assert.deepEqual(JSON.parse(String(json)).hunks, expected);
  });
});

describe('a result that was cut short', () => {
  const cutShort = async (format: FormatName, lacksGuarantee = false) =>
    String(await render(format, 'a\nb\nc\n', 'x\na\nc\ny\nz\n', { flags: { isCutShort: true, lacksGuarantee } }));

  for (const format of ['summary', 'markdown'] as const) {
    it(`is a lower bound with no divergence in the ${format} format`, async () => {
      const text = await cutShort(format);
      assert.match(text, /at least 50% \(proven range 50% to 75%\)/);
      assert.doesNotMatch(text, /Divergence|Note/);
      assert.match(await cutShort(format, true), /Note.*time limit.*worst-case guarantee/);
    });
  }

  it('has a field for each flag in JSON', async () => {
    const json = JSON.parse(await cutShort('json', true));
    assert.deepEqual(
      [json.cutShort, json.lacksGuarantee, json.firstDivergence, json.notes],
      [true, true, null, [NO_GUARANTEE]],
    );
  });
});

describe('the summary', () => {
  it('gives the range and the counts, and keeps control characters in a name from the terminal', async () => {
    const summary = await render(
      'summary',
      numbered(3000),
      numbered(3000, (at) => at === 4),
      { nameB: '\x1b[2J' },
    );
    assert.deepEqual(String(summary).split('\n'), [
      'A           a (3,000 lines)',
      'B           \\033[2J (3,000 lines)',
      'Similarity  ≈ 99.96% (proven range 99.96% to 100%)',
      'Matched     2,999 lines',
      'Changes     1 line removed and 1 added in 1 hunk, starting at line 5',
      'Kinds       1 new, 1 gone, 0 updated, 0 moved, 0 repeated',
      'Masks       none',
      '',
    ]);
  });
});
