import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compareRuns, NOUNS, stamped, steps, times } from '../../logs/runs';

const linesIn = (ranges: number[][]) => ranges.flatMap(([start, end]) => times(end - start, (at) => start + at));

describe('kinds of changed line', () => {
  it('tell new and gone from updated and moved, in a log', async () => {
    const good = ['added 126 packages', 'first test', ...steps(9), 'cache warmed', ...steps(9, 9)];
    const failing = ['added 129 packages', ...steps(9), 'using the fallback', ...steps(9, 9), 'first test'];
    const { newLines, goneLines, summary } = await compareRuns((bad) => stamped(bad, bad ? failing : good));
    assert.deepEqual([newLines, goneLines], [[[10, 11]], [[11, 12]]]);
    assert.match(summary, /^Kinds +1 new, 1 gone, 1 updated, 1 moved, 0 repeated$/m);
  });

  it('take another outcome for new, and an error that both runs end with for updated', async () => {
    const lines = (bad: boolean) => [
      `GET /cart ${bad ? 404 : 200}`,
      ...steps(5),
      `cannot open /etc/${bad ? 'app' : 'old'}.conf`,
    ];
    assert.deepEqual(linesIn((await compareRuns((bad) => stamped(bad, lines(bad)))).newLines), [0]);
  });

  it('give a row of data one counterpart at most, and only in its own hunk', async () => {
    const rows = times(60, (at) => `${at},${NOUNS[at % 15]},${at + 170}`);
    const edited = rows.with(30, '30,apple,8').toSpliced(20, 1);
    const newAndGone = async (b: string[]) => {
      const { newLines, goneLines } = await compareRuns((bad) => (bad ? b : rows));
      return [linesIn(newLines), linesIn(goneLines)];
    };
    assert.deepEqual(await newAndGone(edited), [[], [20]]);
    assert.deepEqual(await newAndGone(edited.toReversed()), [[29], [20, 30]]);
  });

  it('leave out ignored lines', async () => {
    const { newLines } = await compareRuns((bad) => (bad ? ['same', 'one', 'skip', 'two'] : ['same']), {
      ignoreLines: ['skip'],
    });
    assert.deepEqual(linesIn(newLines), [1, 3]);
  });

  it('call only changed lines new, never one that each side has once, and always a wording that A lacks', () => {
    const lines = fc.array(
      fc.constantFrom(...NOUNS, 'ERROR no disk', '  at the door', 'took 3 steps', 'took 4 steps'),
      { minLength: 1 },
    );
    const property = fc.asyncProperty(lines, lines, fc.boolean(), async (a, b, isLog) => {
      const { newLines, hunks } = await compareRuns((bad) => (isLog ? stamped(bad, bad ? b : a) : bad ? b : a));
      const [shown, changed] = [linesIn(newLines), linesIn(hunks.map((hunk) => hunk.slice(2)))];
      const count = (side: string[], text: string) => side.filter((each) => each === text).length;
      for (const line of shown)
        assert.ok(changed.includes(line) && !(count(a, b[line]) === 1 && count(b, b[line]) === 1));
      b.forEach((text, line) => assert.ok(a.includes(text) || text.startsWith('took') || shown.includes(line)));
    });
    return fc.assert(property, { numRuns: 60 });
  });
});
