import assert from 'node:assert/strict';
import { stopOf } from '../../../../src/comparison/findings/stop';
import { range, word } from '../../cli/madeUp';
import { alignedTexts } from '../alignedTexts';
import { explained, explainedWithTimes, lone, usual, type Setup } from './explained';

const ERROR = 'ERROR the ledger is corrupt';
const CRASH = 'panic: no cart';

async function divergence(a: string[], b: string[], setup?: Setup) {
  return (await explainedWithTimes(a, b, setup)).divergence;
}

/** B has `lines` after its first 40, and then `rest` more of A's. */
const inserting = (lines: string[], rest: number, setup?: Setup) =>
  divergence(usual(40 + rest), [...usual(40), ...lines, ...usual(rest, 40)], setup);

describe('the divergence of two logs', () => {
  const atLine = (line: number) => ({ hunk: 0, a: 40, b: line, shown: { side: 'b', line } });

  it('is at the error, not at the start of its hunk', async () =>
    assert.deepEqual(await inserting([...lone(2), ERROR], 0), atLine(42)));

  it('is in the hunk of the error, whatever hunks lie around it', async () => {
    const b = [...usual(10), ...lone(1), ...usual(30, 10), CRASH, ...usual(20, 40), ...lone(1, 1)];
    assert.deepEqual(await divergence(usual(60), b), { ...atLine(41), hunk: 1 });
  });

  it('is at the likeliest cause, not at the first error', async () =>
    assert.equal((await divergence(usual(60), [...usual(20), ERROR, ...usual(40, 20), CRASH]))?.b, 61));

  it('is at a number that became NaN', async () =>
    assert.deepEqual(await inserting(['INFO measured loss=nan'], 20), atLine(40)));

  it('is at the start of a hang', async () => {
    const b = [...usual(200), ...range(6, () => 'INFO still waiting for the lease')];
    assert.deepEqual((await divergence([...usual(200), 'INFO all done'], b))?.shown, { side: 'b', line: 200 });
  });

  it('is at the closing line if the error lies far back', async () =>
    assert.equal((await divergence(usual(640), [...usual(40), ERROR, ...usual(600, 40), 'BUILD FAILED']))?.b, 641));

  it('is nowhere for an error that B survived', async () => assert.equal(await inserting([ERROR], 20), undefined));

  it('is nowhere for a warning', async () => assert.equal(await inserting(['WARN little room remains'], 0), undefined));

  it('is at a crash that 499 matched lines follow, and not with 501', async () => {
    assert.deepEqual(await inserting([CRASH], 499), atLine(40));
    assert.equal(await inserting([CRASH], 501), undefined);
  });

  it('is at a crash however many new lines follow', async () =>
    assert.deepEqual(await inserting([CRASH, ...lone(600)], 0), atLine(40)));

  it('is not reported if the order is ignored', async () =>
    assert.equal(await inserting([ERROR], 0, { ignoresOrder: true }), undefined));

  it('is not reported if the alignment was cut short', async () =>
    assert.equal(await inserting([ERROR], 0, { isCutShort: true }), undefined));

  describe('with no failure', () => {
    const ending = (a: string[], b: string[], setup?: Setup) =>
      divergence([...usual(90), ...a], [...usual(90), ...b], setup);
    const shownIn = (side: string) => ({ hunk: 0, a: 90, b: 90, shown: { side, line: 90 } });

    it('is where B stops, if a tenth of A is missing', async () => {
      assert.deepEqual(await ending(usual(10), []), shownIn('a'));
      assert.equal(await ending(usual(9), []), undefined);
    });

    it('is where more than a tenth of B is new', async () => {
      assert.deepEqual(await ending([], lone(11)), shownIn('b'));
      assert.equal(await ending([], lone(10)), undefined);
    });

    it('needs most of the rest to be new', async () => {
      assert.deepEqual(await ending([], [...lone(21), ...usual(20)]), shownIn('b'));
      assert.equal(await ending([], [...lone(20), ...usual(20)]), undefined);
    });

    it('is not at a stop after which A has little left', async () =>
      assert.equal(await ending(['INFO all done'], []), undefined));

    it('is where a tenth of A is gone, though B ends as A does', async () =>
      assert.deepEqual(await ending([...lone(20), 'INFO all done'], ['INFO all done']), shownIn('a')));

    it('is shown in A if both sides are as long', async () =>
      assert.deepEqual(await ending(lone(20), lone(20, 20)), shownIn('a')));

    it('is nowhere if B only goes on with lines that A has', async () =>
      assert.equal(await ending([], usual(40)), undefined));

    it('does not count the new lines above', async () => {
      const b = [...lone(70), ...usual(500), ...usual(40)];
      assert.equal(await divergence(usual(500), b), undefined);
    });
  });

  it('needs no such share in files that are no logs', async () => {
    const rows = range(200, (at) => word(at));
    const result = await explained(rows, [...rows, ...range(5, (at) => word(at + 300))], { extension: 'txt' });
    assert.deepEqual(result.divergence, { hunk: 0, a: 200, b: 200, shown: { side: 'b', line: 200 } });
  });
});

describe('an early stop', () => {
  /** Each hunk is its start and end in A, and then in B. */
  async function stop(linesA: number, linesB: number, ...hunks: number[][]) {
    const [a, b] = [linesA, linesB].map((count) => range(count, (at) => `${word(at)}\n`).join(''));
    const { pair } = await alignedTexts(a, b);
    return stopOf(pair, Int32Array.from(hunks.flat()));
  }

  it('is where B ends and A goes on', async () =>
    assert.deepEqual(await stop(100, 60, [60, 100, 60, 60]), { hunk: 0, missing: 40 }));
  it('is none in equal runs', async () => assert.equal(await stop(100, 100), undefined));
  it('is none if B is empty', async () => assert.equal(await stop(100, 0, [0, 100, 0, 0]), undefined));
  it('is none if both end with the same line', async () =>
    assert.equal(await stop(100, 61, [60, 99, 60, 60]), undefined));

  it('needs more than four lines of A for each that B has left', async () => {
    assert.deepEqual(await stop(49, 42, [40, 49, 40, 42]), { hunk: 0, missing: 7 });
    assert.equal(await stop(48, 42, [40, 48, 40, 42]), undefined);
  });

  it('lies above the last lines of B if those matched by chance', async () =>
    assert.deepEqual(await stop(100, 61, [60, 80, 60, 60], [81, 100, 61, 61]), { hunk: 0, missing: 39 }));

  it('lies below a gap after which the runs match again', async () =>
    assert.deepEqual(await stop(100, 60, [50, 55, 50, 50], [65, 100, 60, 60]), { hunk: 1, missing: 35 }));

  describe('is a finding', () => {
    const stops = async (rest: string[]) =>
      (await explainedWithTimes([...usual(90), ...rest], usual(90))).findings.some(({ kind }) => kind === 'stop');

    it('if B lacks a tenth of A', async () =>
      assert.deepEqual([await stops(usual(10)), await stops(usual(9))], [true, false]));
    it('if B lacks something that A says at its end', async () =>
      assert.ok(await stops([...usual(2), 'INFO all done'])));

    it('but not for what B lacks further up', async () => {
      const { findings } = await explainedWithTimes([...lone(1), ...usual(90), ...usual(2)], usual(90));
      assert.deepEqual(
        findings.map(({ kind }) => kind),
        ['missing'],
      );
    });
  });
});
