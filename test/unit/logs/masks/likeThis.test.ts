import assert from 'node:assert/strict';
import { readPair } from '../../../../src/comparison/readPair';
import { patternLike } from '../../../../src/logs/masks/likeThis';
import type { PatternOption } from '../../../../src/text/options';
import { inMemory } from '../../text/reference';
import { compareRuns, stamped, steps } from '../runs';

/** Points at `target` in the first of B's lines, and tells which lines of B are then changed or ignored. */
async function apply(option: PatternOption, pairs: string[][], target: string, selects = false) {
  const runs = (bad: boolean) => stamped(bad, [...pairs.map((pair) => pair[Number(bad)]), ...steps(30)]);
  const pair = await readPair(inMemory('a', runs(false).join('\n')), inMemory('b', runs(true).join('\n')), {});
  const [text] = runs(true);
  const start = text.indexOf(target, text.indexOf(' '));
  const pattern = patternLike(option, {
    text,
    masked: pair.maskedSpans(text),
    span: selects ? [start, start + target.length] : [start + 1, start + 1],
  });
  const { hunks, ignoredB } = await compareRuns(runs, { [option]: [pattern] });
  const changed = hunks.flatMap(([, , from, to]: number[]) => Array.from({ length: to - from }, (_, at) => from + at));
  return { pattern, changed, ignoredB };
}

describe('a pattern made from an example', () => {
  it('masks the value after the same word, whatever its shape, and no other', async () => {
    const pairs = [
      ['runner: (east) ready', 'runner: (west-2.b) ready'],
      ['user: (ann) ready', 'user: (bob) ready'],
      ['next runner: (north)', 'next runner: (south)'],
    ];
    assert.deepEqual((await apply('maskPatterns', pairs, 'west')).changed, [1]);
  });

  it('masks a selected phrase with any numbers', async () => {
    const pairs = [['built, 3 of 9 cached [x]', 'built, 12 of 14 cached [x]']];
    assert.deepEqual((await apply('maskPatterns', pairs, '12 of 14 cached [x]', true)).changed, []);
  });

  it('shows one masked value, and leaves the others of its mask hidden', async () => {
    const pairs = [
      ['\x1b[32mlink\x1b[m took 12 ms', '\x1b[32mlink\x1b[m took 1.5s'].reverse(),
      ['waited 3 ms', 'waited 9 ms'],
      ['pack took 7 ms then 2 ms', 'pack took 7 ms then 5 ms'],
    ];
    assert.deepEqual((await apply('showPatterns', pairs, '12 ms')).changed, [0]);
  });

  it('ignores the lines with the same wording, whatever their time, numbers and masked values', async () => {
    const pairs = [
      ['polled queue 7 (*) in 3 ms', 'polled queue 12 (*) in 20 ms'],
      ['polled queue 1 (*) in 1.5s', 'polled queue 3 (*) in 2.5s'],
      ['polled the disk', 'polled the disk'],
    ];
    const { changed, ignoredB } = await apply('ignoreLines', pairs, 'queue');
    assert.deepEqual([changed, ignoredB], [[], 2]);
  });

  it('does not reach into longer lines or words', async () => {
    const lines = ['okay', 'ERROR: not okay', 'okay, but it failed', 'okay'].map((line) => [line, line]);
    assert.equal((await apply('ignoreLines', lines, 'okay')).ignoredB, 2);
    const pairs = [
      ['stored in east', 'stored in west'],
      ['loaded plugin one', 'loaded plugin two'],
    ];
    assert.deepEqual((await apply('maskPatterns', pairs, 'west')).changed, [1]);
  });

  it('is none where it would match nearly everywhere', () => {
    assert.equal(patternLike('ignoreLines', { text: '  12  ', masked: [], span: [0, 0] }), undefined);
    assert.equal(patternLike('maskPatterns', { text: 'a    b', masked: [], span: [3, 3] }), undefined);
  });
});
