import assert from 'node:assert/strict';
import { parseMaskList } from '../../../../src/logs/masks/names';
import { Random } from '../../../../src/support/random';
import { clock, compareRuns, NOUNS, type Runs, stamped, steps, times } from '../runs';

const hex = (number: number) => `0x${(number >>> 0).toString(16).padStart(8, '0')}`;

/** The same in both runs, but for the register in the lines that `isWrong` picks. */
function trace(count: number, isWrong: (at: number) => boolean) {
  const random = new Random(7);
  return times(count, (at) => {
    const [op, value] = times(2, () => random.below(2 ** 30));
    return `[TRACE cpu] pc=${hex(0x80000000 + 4 * at)} op=${hex(op)} r${at % 9}=${hex(isWrong(at) ? value ^ 0x100 : value)}`;
  });
}

const addedLines = ({ hunks }: { hunks: number[][] }) =>
  hunks.flatMap(([, , start, end]) => times(end - start, (at) => start + at));

describe('a mask stays off where its values are data:', () => {
  const TRACES: Record<string, [count: number, isWrong: (at: number) => boolean]> = {
    'a few lines of a trace': [2000, (at) => at >= 600 && at % 40 === 0],
    'one line of three': [3, (at) => at === 1],
    'a trace that diverges for good': [500, (at) => at >= 250],
    'a trace that diverges early': [500, (at) => at >= 3],
    'a line that is not in the sample': [20_000, (at) => at === 9001],
  };
  for (const [name, [count, isWrong]] of Object.entries(TRACES)) {
    const lines = (bad: boolean) => trace(count, (at) => bad && isWrong(at));
    const wrong = times(count, (at) => at).filter(isWrong);
    it(name, async () => assert.deepEqual(addedLines(await compareRuns(lines)), wrong));
    it(`${name}, behind times that differ`, async () =>
      assert.deepEqual(addedLines(await compareRuns((bad) => stamped(bad, lines(bad)))), wrong));
  }

  it('an export with a time, an id, an address and a token changed', async () => {
    const row = (bad: boolean, at: number) => ({
      id: bad && at === 150 ? 99999 : at + 1,
      timestamp: clock(bad && at === 77, at * 131_000),
      name: NOUNS[at % NOUNS.length],
      host: bad && at === 200 ? '10.9.9.9' : `10.0.${at % 7}.${at % 250}`,
      token: `${hex(at * 2654435761).slice(2)}-1111-4222-8333-0000${hex(bad && at === 300 ? 5 : at * 40503).slice(2)}`,
    });
    const result = await compareRuns((bad) => times(400, (at) => JSON.stringify(row(bad, at))));
    assert.deepEqual(addedLines(result), [77, 150, 200, 300]);
  });

  it('a large export in which new rows shift the windows', async () => {
    const row = (time: string, at: number) => JSON.stringify({ timestamp: time, name: NOUNS[at % NOUNS.length] });
    const { hunks } = await compareRuns((bad) => {
      const rows = times(20_000, (at) => row(clock(bad && at === 15_001, at * 1000), at));
      return bad ? rows.toSpliced(4000, 0, ...times(900, (at) => row(clock(true, at), at))) : rows;
    });
    assert.deepEqual(hunks, [
      [4000, 4000, 4000, 4900],
      [15_001, 15_002, 15_901, 15_902],
    ]);
  });

  it('one amount of 400', async () => {
    const line = (bad: boolean, at: number) =>
      `INFO charged ${NOUNS[at % 9]} amount=${(bad && at === 200 ? 99999.5 : at * 3.17).toFixed(2)}`;
    const runs: Runs = (bad) =>
      stamped(
        bad,
        times(400, (at) => line(bad, at)),
      );
    assert.deepEqual(addedLines(await compareRuns(runs)), [200]);
  });

  it('an address that is the same in all lines but one', async () => {
    const runs: Runs = (bad) =>
      stamped(
        bad,
        times(50, (at) => `INFO sent to 10.0.0.${bad && at === 31 ? 9 : 1}`),
      );
    assert.deepEqual(addedLines(await compareRuns(runs)), [31]);
  });

  const id = (random: Random) => times(4, () => hex(random.below(2 ** 30)).slice(2)).join('');
  const MIXED: Record<string, Runs> = {
    'a register beside a random id in each line': (bad, random) =>
      times(200, (at) => `INFO request ${id(random)} done, rax=${hex(bad && at === 99 ? 5 : at * 2654435761)}`),
    'a trace among lines with random ids': (bad, random) => [
      ...trace(200, (at) => bad && at === 99),
      ...times(30, () => `closed session ${id(random)}`),
    ],
  };
  for (const [name, lines] of Object.entries(MIXED))
    it(`${name}, unless the mask is named`, async () => {
      const runs: Runs = (bad, random) => stamped(bad, lines(bad, random));
      const result = await compareRuns(runs);
      assert.deepEqual(addedLines(result), [99]);
      assert.match(result.notes.join(), /^Not masked, .* data does: hex\./);
      assert.deepEqual((await compareRuns(runs, { masks: parseMaskList('auto,hex') })).hunks, []);
    });

  it('a note says so, and naming the mask turns it on', async () => {
    const runs: Runs = (bad) =>
      stamped(
        bad,
        trace(100, (at) => bad && at === 60),
      );
    const { notes } = await compareRuns(runs);
    assert.match(notes.join(), /^Not masked, .* data does: hex\. To mask them, use --masks auto,hex /);
    for (const list of ['auto,hex', 'hex,auto']) {
      const named = await compareRuns(runs, { masks: parseMaskList(list) });
      assert.deepEqual([named.hunks, named.notes], [[], []]);
    }
  });

  it('a grown copy of a log still names its error, with no note', async () => {
    const failure = ['Traceback (most recent call last):', '  File "shop.py", line 3, in main', "KeyError: 'fern'"];
    const grown = (isCopy: boolean) =>
      compareRuns((bad) =>
        stamped(bad && !isCopy, [...steps(60).map((step) => `INFO ${step}`), ...(bad ? failure : [])]),
      );
    const [copy, rerun] = [await grown(true), await grown(false)];
    const errors = (summary: string) => summary.match(/^(New error|Caused by) +line \d+/gm);
    assert.deepEqual([copy.hunks, copy.notes], [[[60, 60, 60, 63]], []]);
    assert.ok(errors(copy.summary));
    assert.deepEqual(errors(copy.summary), errors(rerun.summary));
  });
});

describe('noise stays masked, in healthy runs with', () => {
  const LOGS: Record<string, Runs> = {
    'one new address among constant ones': (bad) => [
      `INFO listening at 10.1.0.${bad ? 17 : 4}:${bad ? 40113 : 51820}`,
      ...times(200, (at) => `INFO reached the ${NOUNS[at % 5]} at 10.0.0.${at % 5}`),
    ],
    'one new address, and a constant one in every message': (bad) => [
      `INFO listening on 10.1.0.${bad ? 17 : 4}`,
      ...steps(100).map((step) => `INFO ${step} for 10.0.0.1`),
    ],
    'one measured duration among settings': (bad) => [
      ...times(200, (at) => `INFO polling the ${NOUNS[at % 10]} every ${5 + (at % 10)}s`),
      `INFO finished in ${bad ? 4.31 : 3.92}s`,
    ],
    'durations that are nearly all zero': (_, random) =>
      times(300, () => `INFO check passed in 0.0${Number(random.below(30) === 0)}s`),
    'durations of a few values': (_, random) => times(3000, () => `INFO served in ${1 + random.below(6)}ms`),
    'a new id beside a steady digest in each line': (_, random) =>
      times(100, (at) => `INFO blob ${hex(at * 2654435761 + 7)} for request ${hex(random.below(2 ** 30))}`),
    'coloured lines': (bad) =>
      steps(100).map((step, at) => `INFO ${bad && at === 5 ? step : `\x1b[3${at % 7}m${step}`}`),
  };
  for (const [name, runs] of Object.entries(LOGS))
    it(name, async () =>
      assert.deepEqual((await compareRuns((bad, random) => stamped(bad, runs(bad, random)))).hunks, []),
    );

  it('a line counter that slips near the end', async () => {
    const lines = (bad: boolean) => steps(150).toSpliced(142, 0, ...(bad ? ['one more thing'] : []));
    const { hunks } = await compareRuns((bad) =>
      stamped(
        bad,
        lines(bad).map((line, at) => `INFO seq=${at} ${line}`),
      ),
    );
    assert.deepEqual(hunks, [[142, 142, 142, 143]]);
  });

  it('a shared past, and then times of their own', async () => {
    const { hunks } = await compareRuns((bad) =>
      steps(100).map((step, at) => `${clock(bad && at >= 50, at * 131)} INFO ${step}`),
    );
    assert.deepEqual(hunks, []);
  });
});
