import assert from 'node:assert/strict';
import { parseEntry } from '../../../../src/logs/entries/entry';
import { compareRuns, NOUNS, stamped, steps, times } from '../runs';

const EXIT = '##[error]Process completed with exit code 1.';

/** Both runs go through some steps, say their own lines, and clean up alike. The own lines start at index 20. */
const ending = (good: string[], failing: string[], chatter: string[] = []) =>
  compareRuns((bad) =>
    stamped(bad, [
      ...(bad ? chatter : []),
      ...steps(20 - chatter.length, chatter.length),
      ...(bad ? failing : good),
      ...steps(15, 20),
    ]),
  );

describe('the cause is first in Messages, ends the summary and is the divergence, when it', () => {
  const CASES: Record<string, { cause: number; failing: string[]; chatter?: string[] }> = {
    'has no error word': {
      cause: 0,
      failing: ['key `Open` must be `Close`', EXIT],
      chatter: ['new advice', 'cache not found'],
    },
    'follows a harmless error': {
      cause: 0,
      failing: ['##[error]shop.ts(4,1): no member total', EXIT],
      chatter: ['cache is not found'],
    },
    'follows an echoed script': {
      cause: 2,
      failing: ['if [ ! -f out ]; then echo "ERROR: no file"; fi', '+ run || exit 1', 'ERROR: out is empty', EXIT],
    },
    'follows a passed test and quoted source': {
      cause: 2,
      failing: ['✓ throws an error if empty', '> 12 | throw new TypeError("x")', '✕ adds an item'],
    },
    'is a crash after an error that was retried': {
      cause: 1,
      failing: ['ERROR the mirror did not answer, retrying', 'Segmentation fault (core dumped)'],
    },
    "stands before a linker's exit status": {
      cause: 0,
      failing: ["cart.c:7: undefined reference to `total'", 'collect2: error: ld returned 1 exit status'],
    },
    'follows a banner': { cause: 1, failing: ['[ERROR] COMPILATION ERROR :', '[ERROR] Cart.java:[3,1] no symbol'] },
    'follows the name of a failed target': { cause: 1, failing: ['FAILED: cart ', "ld: undefined reference to `sum'"] },
    'follows a bare verdict': { cause: 1, failing: ['Failed to compile.', 'Type error: no member total in Cart'] },
    'is a missing command that the script went past': {
      cause: 0,
      failing: ['run.sh: line 3: cmake: command not found', 'ERROR: nothing to pack', EXIT],
    },
  };
  for (const [name, { cause, failing, chatter }] of Object.entries(CASES))
    it(name, async () => {
      const { messages, firstDivergence, summary } = await ending(['all is well'], failing, chatter);
      assert.deepEqual([messages[0].example.line, firstDivergence.b], [20 + cause, 20 + cause]);
      assert.equal(/^New error +line (\d+)/m.exec(summary)?.[1], String(21 + cause));
    });
});

describe('the cause', () => {
  it('is what B newly says, before what it no longer says', async () => {
    const { messages } = await ending(
      ['warning: old style', 'optional font not found'],
      ['the manifest must name an owner'],
    );
    assert.deepEqual(
      messages.map(({ change, severity }) => `${change} ${severity}`),
      ['onlyB info', 'onlyA error', 'onlyA warning'],
    );
  });

  it('is no divergence if the run got over it', async () => {
    const items = times(2000, (at) => `INFO item ${at}`);
    const { firstDivergence, summary } = await compareRuns((bad) =>
      stamped(bad, bad ? items.toSpliced(99, 0, 'ERROR lost a packet') : items),
    );
    assert.equal(firstDivergence, null);
    assert.match(summary, /New error +line 100: \S+ ERROR lost a packet\n$/);
  });
});

describe('a trace is one message, and all of it is new:', () => {
  const calls = NOUNS.slice(0, 6);
  const TRACES: Record<string, { lines: string[]; root?: string }> = {
    Java: {
      lines: [
        'ERROR request was dropped',
        'java.lang.IllegalStateException: no cart',
        ...calls.map((name) => `\tat shop.Cart.${name}(Cart.java:20)`),
        'Caused by: java.io.IOException: disk is full',
        '\t... 9 more',
      ],
      root: 'IOException: disk is full',
    },
    Python: {
      lines: [
        'Traceback (most recent call last):',
        ...calls.flatMap((name) => [`  File "shop.py", line 3, in ${name}`, `    return ${name}(cart)`]),
        "KeyError: 'total'",
      ],
      root: "KeyError: 'total'",
    },
    Go: {
      lines: [
        'panic: no cart',
        '',
        'goroutine 21 [running]:',
        ...calls.flatMap((name) => [`shop.${name}(0x0)`, `\t/src/shop/${name}.go:12 +0x35f`]),
      ],
    },
    'a compiler': {
      lines: ['error[E0308]: mismatched types', '  --> src/main.rs:4:18', '   |', '   = note: expected a number'],
    },
  };
  for (const [name, { lines, root = '' }] of Object.entries(TRACES))
    it(name, async () => {
      const { messages, newLines } = await ending([], lines);
      assert.deepEqual(
        messages.map(({ severity, example, trace }) => [severity, example.line, trace.length]),
        [['error', 20, lines.length - 1]],
      );
      assert.ok(messages[0].template.endsWith(root), messages[0].template);
      assert.deepEqual(newLines, [[20, 20 + lines.length]]);
    });

  it('also when only its calls differ', async () => {
    const trace = (names: string[]) => [
      'java.io.IOException: closed',
      ...names.map((name) => `\tat shop.Cart.${name}(Native Method)`),
    ];
    const { messages } = await ending(trace(['load']), trace(['load', 'lock', 'wait']));
    assert.deepEqual(
      messages.map(({ example, trace }) => [example.line, trace.length]),
      [[20, 3]],
    );
  });
});

describe('the role of a line', () => {
  const LINES = {
    fatal: ['main.c:3:1: error: no type', '--- FAIL: TestCart', 'E   assert 1 == 2'],
    error: ['npm ERR! missing script', 'fatal: not a repository', 'TypeError: no cart'],
    suspect: ['tool cache is not found', 'could not reach the registry'],
    closing: [
      EXIT,
      'make: *** [Makefile:24: lint] Error 1',
      'exit status 3',
      'BUILD FAILED',
      "Build step 'Shell' marked build as failure",
    ],
    plain: [
      'test cart::fails_if_empty ... ok',
      'ok 3 - rejects with an error',
      '+ echo failed',
      '  raise ValueError(name)',
    ],
  };
  for (const [role, lines] of Object.entries(LINES))
    for (const line of lines) it(`is ${role} for ${line}`, () => assert.equal(parseEntry(line).role, role));
});
