import assert from 'node:assert/strict';
import { quantityOf } from '../../../../src/logs/values/quantities';
import { compareRuns, NOUNS, type Runs, stamped, steps, times } from '../runs';

const valuesOf = async (lines: Runs, seed?: number): Promise<string[]> =>
  (await compareRuns((bad, random) => stamped(bad, [...lines(bad, random), ...steps(30)]), {}, seed)).values;

describe('hidden values', () => {
  it('list a setting, a digest and a host, in that order', async () => {
    const values = await valuesOf((bad) => [
      `INFO started with pid=${bad ? 4410 : 977}`,
      `INFO connected to db=${bad ? '10.0.0.9' : '10.0.0.5'}:5432 from 10.1.1.1:${bad ? 40112 : 51877}`,
      `INFO image app@sha256:${bad ? '9be41c07' : '5d20fa6e'}`,
      `INFO request timeout=${bad ? '1s' : '30s'}, retry delay=${bad ? '1m' : '60s'}`,
    ]);
    assert.deepEqual(values, [
      'timeout: 30s → 1s',
      'image app@sha256: 5d20fa6e → 9be41c07',
      'db: 10.0.0.5:5432 → 10.0.0.9:5432',
    ]);
  });

  it('list numbers that shift, with their medians', async () => {
    const values = await valuesOf((bad, random) =>
      times(99, () => `query took ${(bad ? 479 : 11) + random.below(3)} ms`),
    );
    assert.deepEqual(values, ['query took: median 12 ms → 480 ms']);
  });

  it('list numbers that start to differ late', async () => {
    const lossAt = (bad: boolean, at: number) => (bad && at > 75 ? at * 3.7 : 2 / (1 + at / 10));
    const [value, ...others] = await valuesOf((bad, random) =>
      times(100, (at) => `epoch ${at} loss=${(lossAt(bad, at) + random.next() / 50).toFixed(4)}`),
    );
    assert.match(value, /^loss: 0\.2\d+ → 3\d\d\.\d+ from line 77$/);
    assert.deepEqual(others, []);
  });

  it('list one duration only if it is far longer', async () => {
    const took = (long: string) => valuesOf((bad) => [`migration took ${bad ? long : '2.1s'}`]);
    assert.deepEqual([await took('4.4s'), await took('15m3s')], [[], ['migration took: 2.1s → 15m3s']]);
  });

  const NOTABLE: Record<string, [Runs, RegExp]> = {
    'an explosion in the last few lines': [
      (bad, random) => times(100, (at) => `step loss=${((bad && at > 92 ? 900 : 1) + random.next()).toFixed(4)}`),
      /^loss: 1\.\d+ → 900\.\d+ from line 94$/,
    ],
    'a number with no key or unit': [
      (bad, random) => times(60, () => `queue depth ${(bad ? 5000 : 100) + random.below(90)}`),
      /^queue depth: median 1\d\d → 50\d\d$/,
    ],
    'one very slow call among many': [
      (bad, random) => times(60, (at) => `query took ${bad && at === 20 ? 95_000 : 11 + random.below(5)} ms`),
      /^query took: highest 15 ms → 95000 ms$/,
    ],
    'a small fall of a fraction': [
      (bad, random) => times(40, () => `checked acc=${((bad ? 0.89 : 0.96) + random.next() / 200).toFixed(4)}`),
      /^acc: median 0\.96\d+ → 0\.89\d+$/,
    ],
    'one slowdown in many messages, once': [
      (bad, random) => times(30, (at) => `served ${NOUNS[at % 15]} latency=${(bad ? 91 : 13) + random.below(9)}ms`),
      /^latency: median/,
    ],
    'a setting that is named after its value': [(bad) => [`using a ${bad ? 25 : 30}s timeout`], /^timeout: 30s → 25s$/],
    'a tally that looks like progress': [(bad) => [`Lines: ${bad ? '41% (173' : '95% (400'}/420)`], /^Lines: 95%/],
  };
  for (const [name, [runs, expected]] of Object.entries(NOTABLE)) {
    it(`list ${name}`, async () => {
      const values = await valuesOf(runs);
      assert.equal(values.length, 1, values.join());
      assert.match(values[0], expected);
    });
  }

  it('take no measured duration for a setting, and no progress for a tally', async () => {
    const values = await valuesOf((bad) => [
      `Loaded config in ${bad ? 30 : 40}ms`,
      `✓ rejects after timeout (${bad ? 20 : 30} ms)`,
      `module shop [${bad ? 209 : 210}/226]`,
      `latency max ${bad ? 54 : 62}ms`,
      `Updating files: ${bad ? '41% (173' : '95% (400'}/420)`,
    ]);
    assert.deepEqual(values, []);
  });

  it('leave a value that occurs once to the diff, unless it looks random', async () => {
    const lines = (bad: boolean) => [
      `wrote rows=${bad ? 10000417 : 98211933}`,
      `final loss=${bad ? 9.81234567 : 0.01234567}`,
      `model=resnet${bad ? '18v1' : '50v2'}`,
      `lease=${bad ? 'q7Zt2kW9xp' : 'm3Ry8nB1cv'}`,
    ];
    assert.deepEqual((await compareRuns((bad) => stamped(bad, [...lines(bad), ...steps(30)]))).hunks, [[0, 3, 0, 3]]);
  });

  it('find one line among many that all differ', async () => {
    const values = await valuesOf((bad) =>
      times(30_000, (at) => (at === 20_001 ? `timeout=${bad ? 1 : 30}s` : `item ${at} took 3ms`)),
    );
    assert.deepEqual(values, ['timeout: 30s → 1s']);
  });

  it('list none for healthy runs', async () => {
    const healthy: Runs = (_, random) => {
      const hex = () => times(12, () => random.below(16).toString(16)).join('');
      const [pid, job, session] = [1000 + random.below(30_000), 10_000 + random.below(80_000), hex()];
      return times(400, (at) => {
        const took = Math.ceil(2000 ** random.next());
        const lines = [
          `request ${hex()} of session=${session} took ${took}ms`,
          `queued job ${job + at + random.below(40)}`,
          `offset=${job * 7 + at * 3} wrote ${random.below(9000)} bytes at 0x7f${hex()}`,
        ];
        return `${pid} INFO ${at < NOUNS.length ? `${NOUNS[at]} is ready after ${took}ms` : lines[at % 3]}`;
      });
    };
    for (let seed = 1; seed <= 15; seed++) assert.deepEqual(await valuesOf(healthy, seed), [], `seed ${seed}`);
  });

  it('take no pid in a header for an amount of what follows it', async () => {
    const { values } = await compareRuns((bad) =>
      stamped(
        bad,
        steps(40).map((line) => `${bad ? 28417 : 912} jobs ${line}`),
      ),
    );
    assert.deepEqual(values, []);
  });

  it('end the summary of runs that are 100% similar', async () => {
    const { summary } = await compareRuns((bad) => stamped(bad, [...steps(9), `timeout=${bad ? 1 : 30}s`]));
    assert.match(summary, /100% \(exact\).*\nValue +line 10: timeout: 30s → 1s\n$/s);
  });
});

describe('a quantity', () => {
  it('is read with its unit', () => {
    const texts = ['-1.5', '250 ms', '2m30s', '08:30 min', '2 kB/s', '3it/s', 'a1b2', '12ab'];
    assert.deepEqual(texts.map(quantityOf), [-1.5, 0.25, 150, 510, 2000, 3, NaN, NaN]);
  });
});
