import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createAligner } from '../../../../src/lcs/aligner';
import { Budget } from '../../../../src/lcs/budget';
import { EditedText } from '../../../../src/comparison/editedText';
import { diffOf } from '../../../../src/comparison/diff';
import type { TextOptions } from '../../../../src/text/options';
import { readPair } from '../../../../src/comparison/readPair';
import { parseMaskList } from '../../../../src/logs/masks/names';
import { alignmentAfterEdit } from '../../../../src/worker/live/alignmentAfterEdit';
import { EditLog } from '../../../../src/worker/live/editLog';
import { LiveComparison } from '../../../../src/worker/live/liveComparison';
import { LiveThread } from '../../../../src/worker/live/liveThread';
import { marksTouching } from '../../../../src/worker/live/marks';
import { alignedTexts } from '../../comparison/alignedTexts';
import { assertValid, smallProblems, textbookLcs } from '../../lcs/reference';
import { numberedLines, randomKinds, textOfKinds } from '../texts';

const ALIGNER = { algorithm: 'auto', seed: 1 } as const;
const EVERYTHING = { start: 0, endExclusive: Infinity };

const source = (text: string) => ({ kind: 'bytes', name: 'text', bytes: Buffer.from(text) }) as const;

async function start(a: string, b: string, options: TextOptions = {}) {
  return new LiveComparison(await EditedText.read(source(a), source(b), options), ALIGNER, () => false);
}

/** What an editor does with a change, and the edits that it then sends. */
class Typist {
  readonly log = new EditLog();

  constructor(public text: string) {}

  replace(from: number, length: number, inserted: string) {
    const lineAt = (offset: number) => this.text.slice(0, offset).split('\n').length - 1;
    this.log.record(lineAt(from), lineAt(from + length), inserted);
    this.text = this.text.slice(0, from) + inserted + this.text.slice(from + length);
  }

  takeEdits() {
    const lines = this.text.split(/(?<=\n)/);
    return this.log
      .take()
      .map(({ start, endExclusive, removed }) => ({ start, removed, text: lines.slice(start, endExclusive).join('') }));
  }
}

describe('a comparison that follows typing', () => {
  const pieces = [
    '\n',
    '\n',
    '\n',
    'a',
    'A',
    'b',
    ' ',
    '#',
    'é',
    '\ufeff',
    'id=7',
    'id=81',
    ' 10:00:01 ',
    ' 11:22:33 ',
  ];
  const text = (maxLength: number) =>
    fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
  const change = fc.tuple(fc.nat(), fc.nat(12), text(5));
  const optionSets: TextOptions[] = [
    { masks: parseMaskList('none') },
    { masks: parseMaskList('none,times'), whitespace: 'trim' },
    { masks: parseMaskList('none,times'), maskPatterns: ['id=\\d+'], ignoreLines: ['^#'], ignoreCase: true },
  ];

  for (const options of optionSets) {
    it(`agrees with a fresh reading after random edits, with ${JSON.stringify(options)}`, async () => {
      const bursts = fc.array(fc.array(change, { maxLength: 6 }), { minLength: 1, maxLength: 5 });
      const property = fc.asyncProperty(text(60), text(60), bursts, async (a, b, bursts) => {
        const typist = new Typist(`x\n${b}`);
        const live = await start(a, typist.text, options);
        for (const burst of bursts) {
          live.align(Infinity);
          for (const [at, length, inserted] of burst) typist.replace(at % (typist.text.length + 1), length, inserted);
          fc.pre(!typist.text.startsWith('\ufeff'));
          await live.edit(typist.takeEdits());

          const { problem, b } = await readPair(source(a), source(typist.text), options);
          const { linesB, matched, upperBound } = live.align(Infinity);
          assert.deepEqual([linesB, matched, upperBound], [problem.b.length, textbookLcs(problem), matched]);
          // A fresh reading numbers the lines of A alike, and may give other numbers only to new lines.
          const { symbols, counted } = live.text.snapshot();
          const shared = (of: Int32Array) => Array.from(of, (symbol) => (problem.a.includes(symbol) ? symbol : -1));
          assert.deepEqual(shared(symbols), shared(problem.b));
          assert.deepEqual(counted, b.counted);
          assert.deepEqual(live.text.readLines(0, Infinity, 5), b.readLines(0, Infinity, 5));
        }
      });
      await fc.assert(property, { seed: 1, numRuns: 40 });
    });
  }

  it('sends only the edited lines', () => {
    const typist = new Typist(numberedLines(1000));
    typist.replace(0, 0, 'x');
    typist.replace(typist.text.indexOf('line 900'), 0, 'y\n');
    assert.deepEqual(typist.takeEdits(), [
      { start: 0, removed: 1, text: 'xline 1\n' },
      { start: 899, removed: 1, text: 'y\nline 900\n' },
    ]);
  });

  it('follows hundreds of cursors', async () => {
    const typist = new Typist(numberedLines(1000));
    const live = await start(typist.text, typist.text);
    for (let line = 999; line > 0; line -= 5) typist.replace(typist.text.indexOf(`line ${line}\n`), 0, 'new\n');
    await live.edit(typist.takeEdits());
    assert.deepEqual(live.align(Infinity), {
      linesA: 1000,
      linesB: 1200,
      matched: 1000,
      upperBound: 1000,
      isCutShort: false,
      masks: [],
    });
  });

  it('says that a figure was cut short, until it has had its budget', async () => {
    const live = await start(textOfKinds(randomKinds(3000, 1)), textOfKinds(randomKinds(3000, 2)));
    assert.deepEqual([live.align(0).isCutShort, live.align('auto').isCutShort], [true, false]);
  });

  it('refuses a pair that would not fit in memory', async () => {
    const thread = new LiveThread({ progressed: () => undefined });
    const side = source('a\n'.repeat(1_000_000));
    const reading = thread.methods.read({ a: side, b: side, text: {}, aligner: ALIGNER, memoryLimit: 50e6 });
    await assert.rejects(reading, /Not enough memory to compare text and text/).finally(() => thread.terminate());
  });

  it('keeps a valid alignment and a true bound after an edit', () => {
    const property = fc.property(smallProblems, fc.nat(), fc.nat(5), fc.nat(5), (problem, at, removed, added) => {
      const alignment = createAligner(problem, ALIGNER).improve(new Budget());
      const b = [...problem.b].toSpliced(at % (problem.b.length + 1), removed, ...problem.a.slice(0, added));
      const edited = { ...problem, b: Int32Array.from(b) };
      const carried = alignmentAfterEdit(alignment, problem.b, edited.b);
      assertValid(edited, carried);
      assert.ok(carried.matched >= alignment.matched - removed);
      assert.ok(carried.upperBound >= textbookLcs(edited));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('marks against a baseline', () => {
  async function marksOf(a: string, b: string, options?: TextOptions) {
    const live = await start(a, b, options);
    live.align(Infinity);
    return live.marks();
  }

  it('tell added, changed, deleted and moved lines apart, past ignored ones', async () => {
    const block = [50, 51, 52, 53, 54];
    const edits: Record<number, string[]> = {
      1: ['# ignored', 'line 1'],
      10: ['line 10', 'new'],
      20: ['altered'],
      30: [],
      90: ['line 90', ...block.map((number) => `line ${number}`)],
      100: [],
    };
    const edited = numberedLines(100, (line, number) => edits[number] ?? (block.includes(number) ? [] : [line]));
    const marks = marksTouching(await marksOf(numberedLines(100), edited, { ignoreLines: ['^#'] }), EVERYTHING);
    assert.deepEqual(
      marks.map(({ kind, start, endExclusive, origin }) => [
        kind,
        start,
        endExclusive,
        origin.start,
        origin.endExclusive,
      ]),
      [
        ['added', 11, 12, 10, 10],
        ['changed', 21, 22, 19, 20],
        ['deleted', 31, 31, 29, 30],
        ['moved', 86, 91, 49, 54],
        ['deleted', 100, 100, 99, 100],
      ],
    );
  });

  it('lie where the view and the command line put the hunk', async () => {
    const block = (name: string) => `@test\ndef ${name}():\n    pass\n\n`;
    const typist = new Typist(block('first') + block('last'));
    const [before, at] = [typist.text, typist.text.indexOf('def last')];
    const live = await start(before, before);
    typist.replace(at, 0, 'def middle():\n    pass\n\n@test\n');
    await live.edit(typist.takeEdits());
    live.align(Infinity);

    const { pair, alignment } = await alignedTexts(before, typist.text);
    assert.deepEqual([...diffOf(pair, alignment).hunks], [4, 4, 4, 8]);
    assert.deepEqual(
      marksTouching(live.marks(), EVERYTHING).map(({ start, endExclusive }) => [start, endExclusive]),
      [[4, 8]],
    );
  });

  it('are few near the screen and in the overview, however many there are', async () => {
    const edited = numberedLines(200_000, (line, number) => [number % 2 ? line : `${line}!`]);
    const marks = await marksOf(numberedLines(200_000), edited);
    assert.equal(marksTouching(marks, { start: 1001, endExclusive: 1100 }).length, 50);
    assert.deepEqual(marks.overview, [{ kind: 'changed', start: 1, endExclusive: 200_000 }]);
  });
});

describe('a text that is sent in slices while it is edited', () => {
  const text = (maxLength: number) => fc.string({ unit: fc.constantFrom('\n', 'a', 'b'), maxLength, size: 'max' });
  const linesOf = (whole: string) => whole.split(/(?<=\n)/).filter(Boolean);

  it('is made whole by the edits that were logged, unless one has crossed the end of a slice', () => {
    let wholeCount = 0;
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(3), text(3)), { minLength: 1 });
    const property = fc.property(text(60), changes, (start, changes) => {
      const typist = new Typist(start);
      const { log } = typist;
      let handed = '';
      for (log.nextLine = 0; log.nextLine < typist.text.split('\n').length;) {
        const first = log.nextLine;
        log.nextLine = Math.min(first + 4, typist.text.split('\n').length);
        handed += linesOf(typist.text).slice(first, log.nextLine).join('');
        const [at, length, inserted] = changes.pop() ?? [0, 0, ''];
        const from = at % (typist.text.length + 1);
        typist.replace(from, Math.min(length, typist.text.length - from), inserted);
      }
      if (Number.isNaN(log.nextLine)) return;
      wholeCount++;
      const lines = linesOf(handed);
      for (const edit of typist.takeEdits()) lines.splice(edit.start, edit.removed, ...linesOf(edit.text));
      assert.equal(lines.join(''), typist.text);
    });
    fc.assert(property, { numRuns: 300 });
    assert.ok(wholeCount > 150);
  });
});
