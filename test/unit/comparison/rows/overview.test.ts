import assert from 'node:assert/strict';
import { Mapper } from '../../../../src/comparison/map/alignmentMap';
import { hunksOf } from '../../../../src/comparison/changes/hunks';
import type { Move } from '../../../../src/comparison/changes/moves';
import { overviewOf } from '../../../../src/comparison/rows/overview';
import { InlineLayout } from '../../../../src/comparison/rows/rows';
import type { TextOptions } from '../../../../src/text/options';
import { featuresOf } from '../../../../src/view/map/mapFeatures';
import { numberedLines, randomKinds, textOfKinds } from '../../worker/texts';
import { alignedTexts } from '../alignedTexts';

describe('the overview', () => {
  function overview(hunkNumbers: number[], linesA: number, bands: number) {
    const hunks = Int32Array.from(hunkNumbers);
    return overviewOf(hunks, new InlineLayout({ hunks, gaps: hunks }, linesA), bands, true);
  }

  it('shows one change among ten million lines', async () => {
    const { a, b, firstChanges } = await overview([7_000_000, 7_000_001, 7_000_000, 7_000_000], 10_000_000, 4);
    assert.deepEqual(a.map(Math.sign), [0, 0, 1, 0]);
    assert.deepEqual(b, [0, 0, 0, 0]);
    assert.deepEqual(firstChanges, [-1, -1, 0, -1]);
  });

  it('spreads a tall change over the rows that each side has', async () => {
    const { a, b } = await overview([50, 200, 50, 200], 250, 4);
    assert.deepEqual(a, [0.5, 1, 0, 0]);
    assert.deepEqual(b, [0, 0, 1, 0.5]);
  });
});

describe('the alignment map', () => {
  const events = (seed: number, kinds = 50) => textOfKinds(randomKinds(8000, seed).map((kind) => kind % kinds));

  async function mapper(a: string, b: string, options?: TextOptions) {
    const { pair, alignment } = await alignedTexts(a, b, options);
    const whole = { from: { a: 0, b: 0 }, to: { a: pair.a.lineCount, b: pair.b.lineCount } };
    const drawer = new Mapper(pair, hunksOf(alignment, pair.a.counted.count, pair.b.counted.count));
    return (area = whole, moves: Move[] = []) => drawer.map(area, 250, moves);
  }

  for (const kinds of [2, 5, 50]) {
    it(`calls an unrelated half unrelated, with ${kinds} kinds of line`, async () => {
      const map = await mapper(events(1, kinds) + events(2, kinds), events(1, kinds) + events(3, kinds));
      const [{ kind, from, to }, ...others] = featuresOf(map());
      assert.deepEqual([kind, to.a, others], ['unrelated', 16_000, []]);
      assert.match(featuresOf(map(), false)[0].title, /^No agreement found/);
      assert.ok(Math.abs(from.a - 8000) < 400, `from line ${from.a}`);
    });
  }

  it('does not call heavy edits unrelated', async () => {
    const edited = randomKinds(8000, 1).map((kind, line) => (line % 3 === 0 ? (kind + 7) % 50 : kind));
    const map = await mapper(events(1), textOfKinds(edited));
    assert.deepEqual(
      map().segments.map(({ kind }) => kind),
      ['edited'],
    );
  });

  it('does not take ignored lines for agreement', async () => {
    const padded = (seed: number) => events(seed).replaceAll('\n', `\n${'beat\n'.repeat(12)}`);
    const map = await mapper(padded(1), padded(2), { ignoreLines: ['beat'] });
    assert.deepEqual(
      featuresOf(map()).map(({ title }) => title),
      ['Unrelated: about 100,000 lines'],
    );
  });

  it('draws an inserted block with its exact corners, zoomed or not', async () => {
    const map = await mapper(events(1) + events(2), `${events(1)}${'retry\n'.repeat(777)}${events(2)}`);
    for (const area of [undefined, { from: { a: 7900, b: 7000 }, to: { a: 8100, b: 9000 } }]) {
      const [{ title, start }, ...others] = featuresOf(map(area));
      assert.deepEqual([title, start, others], ['Only in B: 777 lines', { side: 'b', line: 8000 }, []]);
    }
    assert.deepEqual(map({ from: { a: 0, b: 9000 }, to: { a: 100, b: 9100 } }).segments, []);
  });

  it('does not take a block that is shorter than a step for edits', async () => {
    const map = await mapper(events(1) + events(2), `${events(1)}${'retry\n'.repeat(60)}${events(2)}`);
    assert.deepEqual(
      map().segments.map(({ kind }) => kind),
      ['same', 'added', 'same'],
    );
  });

  it('names a move once, and not its two ends', async () => {
    const block = numberedLines(500);
    const map = await mapper(block + events(1), events(1) + block);
    assert.deepEqual(
      featuresOf(map(undefined, [{ a: 0, b: 8000, length: 500 }])).map(({ title }) => title),
      ['Moved: 500 lines'],
    );
  });

  it('copes with empty sides', async () => {
    assert.deepEqual((await mapper('', ''))().segments, []);
    assert.equal(featuresOf((await mapper('', 'one\ntwo\n'))())[0].title, 'Only in B: 2 lines');
  });
});
