import assert from 'node:assert/strict';
import { changePoint, MIN_TESTED_PAIRS, Evidence } from '../../../../src/logs/values/signTest';
import { Random } from '../../../../src/support/random';
import { compareRuns, NOUNS, type Runs, stamped, steps, times } from '../runs';

const compare = (lines: Runs, seed?: number) =>
  compareRuns((bad, random) => stamped(bad, lines(bad, random)), {}, seed);

const chatter = (at: number) =>
  [`INFO request served in ${5 + (at % 40)} ms`, 'DEBUG cache hit', 'INFO heartbeat ok', 'INFO user signed in'][at % 4];

const training =
  (factor: (at: number) => number): Runs =>
  (bad, random) =>
    times(200, (at) => {
      const loss = (3.2 + 4 / (1 + at / 4)) * (bad ? factor(at) : 1) + random.next() / 500;
      return `INFO step ${at * 25} val_loss=${loss.toFixed(4)}`;
    });

const traffic =
  (factor: number): Runs =>
  (bad, random) =>
    times(600, () => `INFO served ${NOUNS[random.below(15)]} in ${(10 + random.below(30)) * (bad ? factor : 1)} ms`);

describe('values, pair by pair, show', () => {
  const CHANGES: Record<string, [Runs, RegExp]> = {
    'a small shift in every pair': [training(() => 1.03), /^val_loss: median 3\.3\d+ → 3\.4\d+$/],
    'a small fall from midway': [training((at) => (at < 120 ? 1 : 0.97)), /^val_loss: .* from line 121$/],
    'a setting that changes midway': [
      (bad) => times(400, (at) => (at % 10 === 0 ? `INFO pool timeout=${bad && at >= 200 ? 1 : 30}s` : chatter(at))),
      /^timeout: 30s → 1s from line 201$/,
    ],
    'a setting that no mask hides': [(bad) => [...steps(30), `INFO limit=${bad ? 5 : 50}`], /^limit: 50 → 5$/],
    'one slow request among durations that are data': [
      (bad) => times(20_000, (at) => (bad && at === 12_004 ? 'INFO request served in 900000 ms' : chatter(at))),
      /: highest 41 ms → 900000 ms$/,
    ],
    'one slow request among many more than are sampled': [
      (bad, random) => times(20_000, (at) => `INFO served in ${bad && at === 12_007 ? 900_000 : random.below(90)} ms`),
      /→ 900000 ms$/,
    ],
    'one huge amount': [
      (bad, random) => times(90, (at) => `INFO wrote rows=${bad && at === 40 ? 70_000 : 10 + random.below(80)}`),
      /^rows: highest \d\d → 70000$/,
    ],
    'a burst that passes': [
      (bad, random) => times(90, (at) => `INFO took ${(bad && at >= 40 && at < 45 ? 400 : 10) + random.below(9)} ms`),
      /^took: highest 18 ms → 40\d ms$/,
    ],
    'slower traffic, although its lines match by chance': [traffic(4), /: median \d\d ms → \d+ ms$/],
  };
  for (const [name, [runs, expected]] of Object.entries(CHANGES))
    it(name, async () => {
      const { values } = await compare(runs);
      assert.ok(values.length > 0);
      for (const value of values) assert.match(value, expected);
    });

  const HEALTHY: Record<string, Runs> = {
    'a shift of half a percent': training(() => 1.005),
    'two days of traffic': traffic(1),
    'a made-up MAC address and a limit that hardly moves': (bad) => [
      ...steps(8),
      `INFO gadget0 MAC ${bad ? '36:0a:1b:2c:3d:4e' : 'd6:5f:60:71:82:93'}`,
      `INFO timer0 max_idle_ns: ${bad ? 440111226700 : 440111263560} ns`,
    ],
    'an address that is new in every line, though each message is rare': (_, random) =>
      steps(40).map((step) => `INFO ${step} peer=10.${random.below(256)}.${random.below(256)}.7`),
    'a maximum that is measured once': (bad) => [...steps(8), `INFO max load = ${bad ? 16.21 : 11.71}`],
    'checksums of what each run makes': (_, random) =>
      steps(12).map((step) => `INFO ${step}, checksum: a${random.below(2 ** 30).toString(16)}7`),
  };
  for (const [name, runs] of Object.entries(HEALTHY))
    it(`nothing for ${name}`, async () => {
      for (let seed = 1; seed <= 3; seed++) assert.deepEqual((await compare(runs, seed)).values, []);
    });
});

describe('the limits of values', () => {
  const limitsOf = async (count: number, rest = '') =>
    (await compare((_, random) => times(count, () => `INFO served in ${10 + random.below(90)} ms${rest}`))).valueLimits;

  it('are none where all was read', async () => assert.deepEqual(await limitsOf(200), []));
  it('name a sample', async () => assert.match((await limitsOf(5000)).join(), /a sample of 20\d of 5,000 pairs/));
  it('name a cut line', async () => assert.match((await limitsOf(20, ' ok'.repeat(400))).join(), /first 1,000 bytes/));
});

describe('the sign test', () => {
  it('takes 16 pairs, or three beyond doubt', () => {
    const passes = (count: number, evidence: number) => changePoint(times(count, () => evidence)) === 0;
    assert.equal(MIN_TESTED_PAIRS, 16);
    assert.deepEqual([passes(15, Evidence.for), passes(16, Evidence.for)], [false, true]);
    assert.deepEqual([passes(2, Evidence.beyondDoubt), passes(3, Evidence.beyondDoubt)], [false, true]);
  });

  it('is hardly ever passed by chance', () => {
    const random = new Random(1);
    const trials = times(2000, () =>
      changePoint(times(200, () => (random.below(2) ? Evidence.for : Evidence.against))),
    );
    assert.ok(trials.filter((start) => start !== undefined).length <= 1);
  });
});
