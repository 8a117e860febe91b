import assert from 'node:assert/strict';
import { parseEntry } from '../../../../src/logs/entries/entry';
import { explained, explainedWithTimes, usual } from '../../comparison/findings/explained';

describe('the role of a line', () => {
  const ROLES = {
    'ERROR connect to shard 3 failed (111: Connection refused)': 'error',
    'ERROR Import aborted after 3 errors: column price is not numeric': 'error',
    '27 tests completed, 1 failed': 'closing',
    '[\ue000] production.ERROR: Undefined variable $cart': 'error',
    '[\ue000] production.INFO: user not found in cache': 'plain',
    '{"level":"info","msg":"step","loss":NaN}': 'notANumber',
    'level=info msg=step loss=NaN': 'notANumber',
    'INFO Completed 500 of 900 tasks': 'plain',
    'INFO Completed 500 steps': 'plain',
    'INFO upstream returned 503': 'error',
    '{"config":{"level":"debug"},"level":"error","msg":"bad config"}': 'error',
    '{"alert":{"severity":"critical"},"level":30,"msg":"rule loaded"}': 'plain',
    'db : ok=3 changed=1 unreachable=0 failed=0': 'plain',
  };
  for (const [line, role] of Object.entries(ROLES))
    it(`is ${role} for ${line}`, () => assert.equal(parseEntry(line).role, role));

  it('is told on long lines that repeat, where a pattern that backtracks would never end', () => {
    assert.equal(parseEntry(`${'a '.repeat(480)}foo bar baz exit code 1`).role, 'suspect');
    assert.equal(parseEntry(`level=warn msg=hi ${'g'.repeat(500_000)}`).role, 'warning');
    assert.equal(parseEntry('x'.repeat(500_000)).role, 'plain');
  });
});

describe('the lines below an entry', () => {
  const FRAMES = ['  File "shop.py", line 3, in pay', '    charge()'];
  const TRACEBACK = 'Traceback (most recent call last):';
  /** Of each new error, the line that the summary gives as its cause. */
  const causesIn = async (ending: string[], notErrorPatterns?: string[]) => {
    const { errors } = await explained(usual(20), [...usual(20), ...ending], { notErrorPatterns });
    return errors.map(({ head, rootCause = head }) => ending[rootCause - 20]);
  };

  it('are a trace that starts on the line of a progress bar', async () =>
    assert.deepEqual(await causesIn([` 90%|### | 9/10${TRACEBACK}`, ...FRAMES, 'RuntimeError: full']), [
      'RuntimeError: full',
    ]));

  it('end in an exception of any name', async () =>
    assert.deepEqual(await causesIn([TRACEBACK, ...FRAMES, 'shop.Cart.Missing: gone']), ['shop.Cart.Missing: gone']));

  it('have the exception that another was raised from as their cause', async () => {
    const joint = ['', 'The above exception was the direct cause of the following exception:', ''];
    const chain = [TRACEBACK, ...FRAMES, 'OSError: db', ...joint, TRACEBACK, ...FRAMES, 'RuntimeError: wrapper'];
    assert.deepEqual(await causesIn(chain), ['OSError: db']);
  });

  it('hold the message of a bare level and logger', async () => {
    assert.deepEqual(await causesIn(['fail: Shop.Worker[0]', '      The till is shut']), ['      The till is shut']);
    assert.deepEqual(await causesIn(['info: Shop.Worker[0]', '      Entry not found, loading']), []);
  });

  it('are cleared with a line that the user has cleared', async () => {
    const trace = ['ERROR flaky thing', 'java.io.IOException: x', '\tat demo.Main.run(Main.java:12)'];
    assert.deepEqual(await causesIn(trace), ['java.io.IOException: x']);
    assert.deepEqual(await causesIn(trace, ['flaky']), []);
  });
});

describe('a last line but one that only sounds like an error', () => {
  const errorsBefore = async (last: string) => {
    const b = [...usual(20), 'Performing test HAVE_X - Failed', last];
    return (await explainedWithTimes([...usual(20), 'INFO all done'], b)).errors.length;
  };
  it('is none if B ends as A does', async () => assert.equal(await errorsBefore('INFO all done'), 0));
  it('is one otherwise', async () => assert.equal(await errorsBefore('INFO going home'), 1));
});
