import assert from 'node:assert/strict';
import { iso, range, stamped } from '../../cli/madeUp';
import { explained, explainedWithTimes, usual, type Explained, type Setup } from './explained';

const CRASH = 'panic: no cart';
const ERROR = 'ERROR the ledger is corrupt';
const SUSPECT = 'could not reach the registry';
const CLOSING = 'BUILD FAILED';
const PLAIN = 'a coupon was applied';
const WARNING = 'WARN little room remains';
const NAN = 'INFO measured loss=nan';
const WAITING = 'INFO still waiting for the lease';
const FLAKY = 'ERROR upstream timed out';
const peer = (name: string) => `ERROR the link to peer "${name}" dropped during the handshake`;
const mode = (name: string) => `INFO the cache runs in "${name}" mode from now on`;
const repeat = (count: number, line: string) => range(count, () => line);

/** A number is a count of lines that both runs have, a string a line of B alone, and a pair A's lines and B's. */
type Part = number | string | [a: string[], b: string[]];

function compare(parts: Part[], setup?: Setup) {
  const [a, b] = [usual(30), usual(30)];
  let from = 30;
  for (const part of parts) {
    if (typeof part === 'string') b.push(part);
    else if (typeof part === 'number') for (const run of [a, b]) run.push(...usual(part, from));
    else [a, b].forEach((run, side) => run.push(...part[side]));
    if (typeof part === 'number') from += part;
  }
  return explainedWithTimes(a, b, setup);
}

const messageOf = ({ ranked }: Explained, line: string) => ranked.find(({ text }) => text.endsWith(line));
const ranksOf = ({ ranked }: Explained) => ranked.map(({ rank }) => rank);
const kindsOf = ({ findings }: Explained) => findings.map(({ kind }) => kind);

function ranks(name: string, line: string, rank: string | undefined, parts: Part[], setup?: Setup) {
  it(name, async () => assert.equal(messageOf(await compare(parts, setup), line)?.rank, rank));
}

const KNOWN: Part = [[peer('alder')], [peer('rowan')]];
const MORE: Part = [[FLAKY], repeat(40, FLAKY)];
const HANG: Part = [['INFO all done'], repeat(30, WAITING)];

describe('the rank of a message', () => {
  describe('that is an error', () => {
    ranks('is highest for a crash, whatever follows', CRASH, 'Fatal', [CRASH, 20]);
    ranks('is final if B ends with it', ERROR, 'FinalError', [ERROR]);
    ranks('is lower if B goes on as A did', ERROR, 'SurvivedError', [ERROR, 20]);
    ranks('is that of a count if A has it less often', FLAKY, 'MoreErrors', [MORE, 20]);
    ranks('is low if it only says that the run failed', CLOSING, 'Closing', [CLOSING]);
    ranks('is lower still if a better line says why', CLOSING, 'ExplainedClosing', [ERROR, CLOSING]);
    ranks('is lowest if only A has it', ERROR, 'Missing', [[[ERROR], []], 20]);
    ranks('is lowest if B has it less often', FLAKY, 'Missing', [[repeat(40, FLAKY), [FLAKY]], 20]);
  });

  describe('that A has with other values', () => {
    ranks('is low if B does not fail', peer('rowan'), 'KnownError', [KNOWN]);
    ranks('is that of a suspect if B fails later', peer('rowan'), 'EarlierSuspect', [KNOWN, 20, CLOSING]);
    ranks('is high if B fails right there', peer('rowan'), 'FinalSuspect', [KNOWN, CLOSING]);
    ranks('does not gain from a later line of that wording', peer('rowan'), 'EarlierSuspect', [
      KNOWN,
      20,
      [[peer('larch')], [peer('larch')]],
      CLOSING,
    ]);
  });

  describe('that only sounds like an error', () => {
    const retried = 'ERROR the mirror is down, retrying';
    ranks('is high if B ends with it', SUSPECT, 'FinalSuspect', [SUSPECT]);
    ranks('is that of an error if B fails later', SUSPECT, 'EarlierSuspect', [SUSPECT, 20, CLOSING]);
    ranks('is that of an error if its level says so', retried, 'EarlierSuspect', [retried, 20]);
    it('is that of a warning if B goes on, and so is its severity', async () => {
      const message = messageOf(await compare([SUSPECT, 20]), SUSPECT);
      assert.deepEqual([message?.rank, message?.severity], ['Warning', 'warning']);
    });
  });

  describe('that is no error', () => {
    const infoClosing = `INFO ${CLOSING}`;
    ranks('is high for a number that became NaN', NAN, 'NotANumber', [NAN, 20]);
    ranks('is that of a warning', WARNING, 'Warning', [WARNING, 20]);
    ranks('is that of a warning for a closing line at the info level', infoClosing, 'Warning', [infoClosing]);
    ranks('is plain otherwise', PLAIN, 'Plain', [PLAIN, 20]);
    ranks('is plain before a closing line that an error explains', PLAIN, 'Plain', [ERROR, PLAIN, CLOSING]);
    ranks('stays a warning before such a line', WARNING, 'Warning', [ERROR, WARNING, CLOSING]);
    ranks('is plain before a closing line if A has its wording', mode('lazy'), 'Plain', [
      [[mode('eager')], [mode('lazy')]],
      CLOSING,
    ]);
    ranks('is not raised by a NaN, which is no error', CLOSING, 'Closing', [NAN, 20, CLOSING]);
    it('is that of an error before a closing line that nothing else explains, and so is its severity', async () => {
      const message = messageOf(await compare([PLAIN, CLOSING]), PLAIN);
      assert.deepEqual([message?.rank, message?.severity], ['BeforeClosing', 'error']);
    });
  });

  describe('that a further good run has', () => {
    const having = (line: string): Setup => ({ goodRuns: [[...usual(30), line, ...usual(20, 30)]] });
    ranks('is none', ERROR, undefined, [ERROR, 20], having(ERROR));
    ranks('is none if that run has its wording', peer('rowan'), undefined, [peer('rowan'), 20], having(peer('larch')));
    ranks('stays if it is the value that is new', peer('rowan'), 'KnownError', [KNOWN, 20], having(peer('larch')));
    ranks('is none if that run has the new value', peer('rowan'), undefined, [KNOWN, 20], having(peer('rowan')));
    ranks('stays if it comes far more often', FLAKY, 'MoreErrors', [MORE, 20], having(FLAKY));
  });
});

describe('how B ends', () => {
  describe('an error', () => {
    const both = (lines: string[]): Part => [lines, lines];
    const newLines = [
      'INFO a coupon was applied',
      'INFO shutting down',
      'INFO flushing all buffers',
      'INFO goodbye for now',
    ];
    const trace = [
      'java.lang.IllegalStateException: closed',
      ...range(6, (at) => `\tat demo.Shelf.draw${'abcdef'[at]}(Shelf.java)`),
    ];
    ranks('is not survived by three usual lines', ERROR, 'FinalError', [ERROR, 3]);
    ranks('is survived by four', ERROR, 'SurvivedError', [ERROR, 4]);
    ranks('is not survived by lines that A lacks', ERROR, 'FinalError', [ERROR, ...newLines]);
    ranks('is not survived by lines that A has far less often', ERROR, 'FinalError', [
      [[PLAIN], []],
      5,
      ERROR,
      [[], repeat(40, PLAIN)],
    ]);
    ranks('is survived by usual lines with a new value', ERROR, 'SurvivedError', [
      ERROR,
      [repeat(4, mode('eager')), repeat(4, mode('lazy'))],
    ]);
    ranks('is not survived by separators', ERROR, 'FinalError', [ERROR, both(repeat(6, '-----'))]);
    ranks('is not survived by lines with nothing but a level', ERROR, 'FinalError', [ERROR, both(repeat(6, 'INFO'))]);
    ranks('is survived by lines of one word', ERROR, 'SurvivedError', [ERROR, both(repeat(6, 'tick'))]);
    ranks('is final if it leads to a closing line, whatever follows that', ERROR, 'FinalError', [ERROR, CLOSING, 20]);
    ranks('is final if it leads to a second closing line', ERROR, 'FinalError', [
      CLOSING,
      20,
      ERROR,
      'exit status 3',
      20,
    ]);
    ranks('is survived if it comes after the closing line', ERROR, 'SurvivedError', [CLOSING, ERROR, 20]);
    ranks('is final if its last instance is', ERROR, 'FinalError', [ERROR, 20, ERROR]);
    ranks('is final if its first instance is', ERROR, 'FinalError', [ERROR, CLOSING, 20, ERROR, 20]);
    ranks('is not made final by a closing line that A has too', ERROR, 'SurvivedError', [
      [[CLOSING], []],
      5,
      ERROR,
      [[], repeat(40, CLOSING)],
      20,
    ]);
    ranks('is not survived by its own frames, though A has them too', trace[0], 'FinalError', [
      both(['TypeError: no cart', ...trace.slice(1)]),
      20,
      ...trace,
    ]);
    ranks('is not survived by errors that A has too', ERROR, 'FinalError', [ERROR, both(repeat(6, FLAKY))]);
    ranks('is not survived by the frames of such an error', ERROR, 'FinalError', [ERROR, 1, both(trace)]);
    ranks('is survived by indented lines below a usual one', ERROR, 'SurvivedError', [
      ERROR,
      both(['basket', ...repeat(3, '\tadds a pear')]),
    ]);
    ranks('is survived by usual lines between known errors', ERROR, 'SurvivedError', [ERROR, 2, both([FLAKY]), 2]);
    ranks('is not survived by its own details, though A has them too', ERROR, 'FinalError', [
      ERROR,
      both(repeat(5, 'DETAIL:  the row is locked')),
    ]);
    it('is final if the lines that follow it were too many to keep', async () => {
      const result = await compare([ERROR, ...newLines], { limits: { templatesPerPass: 1 } });
      assert.equal(messageOf(result, ERROR)?.rank, 'FinalError');
    });
  });

  describe('a plain line', () => {
    ranks('explains a closing line three lines below', PLAIN, 'BeforeClosing', [PLAIN, 2, CLOSING]);
    ranks('explains none if it has a level', `INFO ${PLAIN}`, 'Plain', [`INFO ${PLAIN}`, CLOSING]);
    ranks('explains none four lines below', PLAIN, 'Plain', [PLAIN, 3, CLOSING]);
    ranks('explains none above it', PLAIN, 'Plain', [CLOSING, PLAIN]);
    ranks('explains none if it has no words', CLOSING, 'Closing', ['-----', CLOSING]);
  });

  describe('a line that repeats', () => {
    const ending = (lines: string[]): Part => [['INFO all done'], lines];
    const others = (count: number) => repeat(count, PLAIN);
    ranks('is a hang six times over', WAITING, 'Hang', [ending(repeat(6, WAITING))]);
    ranks('is none five times over', WAITING, 'Plain', [ending(repeat(5, WAITING))]);
    ranks('is a hang within the last 24 lines', WAITING, 'Hang', [ending([...repeat(6, WAITING), ...others(18)])]);
    ranks('is none above them', WAITING, 'Plain', [ending([...repeat(6, WAITING), ...others(19)])]);
    ranks('is a hang if A has it once', WAITING, 'Hang', [[[WAITING, 'INFO all done'], repeat(40, WAITING)]]);
    ranks('is none if B ends as A does', WAITING, 'Plain', [[[], repeat(30, WAITING)], 1]);
    ranks('is a hang if the runs share only a last separator', WAITING, 'Hang', [HANG, [['-----'], ['-----']]]);
    ranks('is none if it has no words', '.....', 'Plain', [ending(repeat(30, '.....'))]);
    ranks('is none if A has its wording as often', mode('lazy'), 'Plain', [
      [[...repeat(6, mode('eager')), 'INFO all done'], repeat(6, mode('lazy'))],
    ]);
  });
});

describe('the order of findings', () => {
  function orders(expected: string[], parts: Part[], newErrors: number) {
    it(`is ${expected.join(', ')}`, async () => {
      const result = await compare(parts);
      assert.deepEqual(ranksOf(result), expected);
      assert.equal(result.errors.length, newErrors);
    });
  }
  const earlier = 'ERROR the mirror is down, retrying';
  orders(['Fatal', 'FinalError', 'FinalSuspect', 'NotANumber'], [NAN, 10, SUSPECT, ERROR, CRASH], 3);
  orders(['NotANumber', 'Hang', 'SurvivedError', 'MoreErrors', 'Missing'], [MORE, 10, ERROR, 10, NAN, 10, HANG], 1);
  orders(
    ['MoreErrors', 'BeforeClosing', 'EarlierSuspect', 'ExplainedClosing'],
    [earlier, 10, MORE, 10, PLAIN, CLOSING],
    2,
  );
  orders(['EarlierSuspect', 'Warning', 'ExplainedClosing', 'Plain'], [PLAIN, 10, WARNING, 10, earlier, 10, CLOSING], 1);
  orders(['Warning', 'KnownError', 'Plain', 'Missing'], [PLAIN, 10, KNOWN, 10, WARNING, 10], 0);

  const marked = (name: string) => `Build step '${name}' marked build as failure`;
  orders(
    ['FinalError', 'KnownError', 'ExplainedClosing', 'Missing', 'Missing'],
    [[[marked('Shell')], [marked('Maven')]], 10, KNOWN, 10, ERROR],
    1,
  );

  it('has a closing line, then an early stop, then a warning', async () => {
    const result = await compare([WARNING, 10, [usual(100, 60).map((line) => `${line} again`), [CLOSING]]]);
    assert.deepEqual(kindsOf(result).slice(0, 3), ['error', 'stop', 'warning']);
  });

  it('has a warning, then a value, then lost time, then a known error', async () => {
    const [a, b] = [0, 1].map((run) => {
      const served = range(60, (at) => [`INFO request served in ${(run ? 900 : 20) + (at % 7)} ms`, ...usual(1, at)]);
      const lines = [peer(run ? 'rowan' : 'alder'), ...(run ? [WARNING] : []), ...served];
      return lines.map((line, at) => `${iso(run, at + (run && at > 70 ? 600 : 0))} ${line}`);
    });
    assert.deepEqual(kindsOf(await explained(a, b)).slice(0, 4), ['warning', 'value', 'timing', 'knownError']);
  });

  it('goes by severity within a rank', async () => {
    const { ranked } = await compare([[[PLAIN, WARNING, ERROR], []], 20]);
    assert.deepEqual(
      ranked.map(({ severity }) => severity),
      ['error', 'warning', 'info'],
    );
  });

  it('then has what is new before what is more frequent', async () => {
    const { ranked } = await compare([[[WAITING], repeat(40, WAITING)], 10, PLAIN, 30]);
    assert.deepEqual(
      ranked.map(({ change }) => change),
      ['onlyB', 'more'],
    );
  });

  it('then goes by first appearance', async () => {
    const b = stamped(1, [...usual(30), FLAKY, ERROR]);
    const { ranked } = await explained(stamped(0, usual(30)), b);
    assert.deepEqual(
      ranked.map(({ text }) => text),
      b.slice(30),
    );
  });
});
