import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { encode } from 'iconv-lite';
import { distPath } from '../../../src/dist';
import { disorderedTimes } from '../../bench/corpus/disorders';
import { useFolder } from '../text/reference';

const logOf = (times: number[], end = '\n') => times.map((time) => `${new Date(time).toISOString()} é${end}`).join('');

describe('approxdiff order', () => {
  const { path, write } = useFolder();
  const run = (args: string[], input?: string | Buffer) =>
    spawnSync(process.execPath, [distPath('cli.js'), 'order', ...args], { cwd: path(), encoding: 'utf8', input });
  const report = (input, ...flags) => JSON.parse(run(['-', '--format', 'json', ...flags], input).stdout);

  it('exits with 0 for equal and rising times', () => {
    write('calm', logOf([1, 1, 2]));
    const { status, stdout } = run(['calm']);
    assert.deepEqual([status, stdout], [0, 'calm: 3 lines, all in time order.\n']);
  });

  it('counts every line, the skipped ones, and the fewest to remove', () => {
    const log = `banner\n\n${logOf([1, 9, 2, 3])}no end`;
    assert.equal(run(['-'], log).status, 1);
    assert.deepEqual(report(log), { lines: 7, outOfOrder: 1, exact: true, skipped: 3, epsilon: 0, firstStepBack: 5 });
  });

  it('gives the same for gzip, UTF-16, UTF-32 and any line end', () => {
    const times = disorderedTimes('jitter', 9000, 1);
    const text = logOf(times, '\r\n');
    const wide = [
      encode(text, 'utf16le', { addBOM: true }),
      encode(text, 'utf16be'),
      encode(`\ufeff${text}`, 'utf32le'),
    ];
    const expected = report(logOf(times));
    for (const input of [text, logOf(times, '\r'), gzipSync(text), gzipSync(wide[0]), ...wide])
      assert.deepEqual(report(input), expected);
  });

  it('sketches with --epsilon', () => {
    const log = logOf(disorderedTimes('jitter', 40_000, 1));
    const [truth, { outOfOrder, exact }] = [report(log).outOfOrder, report(log, '--epsilon', '0.5')];
    assert.ok(!exact && truth < outOfOrder && outOfOrder <= 1.5 * truth, `${outOfOrder} for ${truth}`);
  });

  it('names the file and the error, and exits with 2', () => {
    write('prose', 'one\ntwo\n');
    write('empty', '');
    write('cut', gzipSync(logOf(disorderedTimes('random', 9000, 1))).subarray(0, 12));
    write('binary', Buffer.from(Array.from({ length: 999 }, (_, byte) => byte)));
    const badCalls = {
      prose: /prose: no times found in its 2 lines/,
      empty: /empty: it is empty/,
      cut: /cut: the gzip data is truncated/,
      binary: /binary: is a binary file/,
      absent: /absent: no such file/,
      '.': /\.: is a directory/,
      'prose --epsilon 0': /above 0/,
    };
    for (const [args, message] of Object.entries(badCalls)) {
      const { status, stderr } = run(args.split(' '));
      assert.equal(status, 2, args);
      assert.match(stderr, message);
    }
  });
});
