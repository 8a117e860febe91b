import assert from 'node:assert/strict';
import { diffOf } from '../../../../src/comparison/diff';
import { Mapper } from '../../../../src/comparison/map/alignmentMap';
import { Random } from '../../../../src/support/random';
import type { TextOptions } from '../../../../src/text/options';
import { featuresOf } from '../../../../src/view/map/mapFeatures';
import { numberedLines, randomKinds, textOfKinds } from '../../worker/texts';
import { distinct } from '../aligned';
import { alignedTexts } from '../alignedTexts';

describe('the alignment map', () => {
  const events = (seed: number, kinds = 50) => textOfKinds(randomKinds(8000, seed).map((kind) => kind % kinds));

  async function mapper(a: string, b: string, options?: TextOptions) {
    const { pair, alignment } = await alignedTexts(a, b, options);
    const whole = { from: { a: 0, b: 0 }, to: { a: pair.a.lineCount, b: pair.b.lineCount } };
    const { countedHunks, moves } = diffOf(pair, alignment);
    const drawer = new Mapper(pair, countedHunks);
    return (area = whole) => drawer.map(area, 250, moves.blocks);
  }

  const textOf = (symbols: number[]) => textOfKinds(Int32Array.from(symbols));
  const titlesOf = async (a: number[], b: number[]) =>
    featuresOf((await mapper(textOf(a), textOf(b)))()).map(({ title }) => title);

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

  it('does not call rewritten code unrelated, where its rare lines match in order', async () => {
    const random = new Random(1);
    // Four lines in ten are braces and the like. Of the others, three in ten outlast the rewrite.
    const code = distinct(100, 8000).map((line) => (random.next() < 0.4 ? random.below(3) : line));
    const rewritten = code.map((line) => (line < 100 ? random.below(3) : line + (random.next() < 0.3 ? 0 : 10_000)));
    const map = await mapper(textOf(code), textOf(rewritten));
    for (const area of [undefined, { from: { a: 3000, b: 3000 }, to: { a: 4000, b: 4000 } }]) {
      const kinds = map(area).segments.map(({ kind }) => kind);
      assert.ok(kinds.includes('edited') && !kinds.includes('unrelated'), kinds.join());
    }
  });

  it('calls logs unrelated whose rare lines match by chance', async () => {
    const longTailed = (seed: number) => {
      const random = new Random(seed);
      return distinct(0, 8000).map(() => Math.floor(8000 ** random.next()));
    };
    assert.deepEqual(await titlesOf(longTailed(1), longTailed(2)), ['Unrelated: 8,000 lines']);
  });

  it('calls shuffled lines unrelated, though all are rare', async () => {
    const random = new Random(1);
    const keys = distinct(0, 1000).map(() => random.next());
    const shuffled = distinct(0, 1000).sort((one, other) => keys[one] - keys[other]);
    assert.deepEqual(await titlesOf(distinct(0, 1000), shuffled), ['Unrelated: 1,000 lines']);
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
      featuresOf(map()).map(({ title }) => title),
      ['Moved: 500 lines'],
    );
  });

  it('names a moved block with edits inside as one', async () => {
    const edited = distinct(0, 500).map((line) => (line % 20 === 10 ? line + 50_000 : line));
    assert.deepEqual(await titlesOf(distinct(0, 8500), [...distinct(500, 8000), ...edited]), ['Moved: 500 lines']);
  });

  it('does not call the place that several blocks have left a removal', async () => {
    const b = [distinct(900, 3000), distinct(600, 300), distinct(3900, 3000), distinct(300, 300), distinct(0, 300)];
    assert.deepEqual(await titlesOf(distinct(0, 6900), b.flat()), new Array(3).fill('Moved: 300 lines'));
  });

  it('copes with empty sides', async () => {
    assert.deepEqual((await mapper('', ''))().segments, []);
    assert.equal(featuresOf((await mapper('', 'one\ntwo\n'))())[0].title, 'Only in B: 2 lines');
  });
});
