import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Query } from '../../../../src/comparison/find/lineSearch';
import { SpanFilter } from '../../../../src/logs/times/timeSpan';
import type { Row } from '../../../../src/worker/comparison/rowProtocol';
import { closeAll, compare } from './comparing';

const queryOf = (text: string, more: Partial<Query> = {}): Query => ({
  text,
  isRegex: false,
  matchCase: false,
  ...more,
});

describe('a filter', () => {
  afterEach(closeAll);

  async function filtering(...args: Parameters<typeof compare>) {
    const { worker, rows } = await compare(...args);
    return async (query: Query, inline = false) => {
      while ((await worker.prepareFilter(query)) < 1);
      return rows({ inline, filter: { query, round: 1 } });
    };
  }

  it('keeps just the rows that have a matching line, and numbers their changes anew', async () => {
    const texts = fc
      .array(fc.constantFrom('red', 'red fox', 'blue', 'green', 'skip'), { maxLength: 40, size: 'max' })
      .map((lines) => lines.map((line) => `${line}\n`).join(''));
    const property = fc.asyncProperty(texts, texts, async (a, b) => {
      const filtered = await filtering([a, b], { ignoreLines: ['skip'] });
      const linesOf = (rows: readonly Row[]) => rows.map((row) => [row.a?.line, row.b?.line]);
      for (const inline of [false, true]) {
        const all = await filtered(queryOf(''), inline);
        assert.equal(all.filter((row) => row.b).length, b.split('\n').length - 1);
        for (const text of ['RED', 'skip', 'none']) {
          const wanted = all.filter((row) => [row.a, row.b].some((cell) => cell?.text.includes(text.toLowerCase())));
          const rows = await filtered(queryOf(text), inline);
          assert.deepEqual(linesOf(rows), linesOf(wanted));
          const changes = [...new Set(wanted.flatMap(({ change }) => change ?? []))];
          assert.deepEqual(
            rows.map(({ change }) => change),
            wanted.map(({ change }) => (change === undefined ? undefined : changes.indexOf(change))),
          );
        }
      }
    });
    await fc.assert(property, { numRuns: 8 });
  });

  it('takes an expression and a span of time together, and names what it cannot read', async () => {
    const log = [
      '08:00:59 INFO put a',
      '08:01:00 INFO put b',
      '08:01:30 INFO got c',
      '08:02:59 INFO put d',
      '08:03:00 INFO put e',
    ].join('\n');
    const filtered = await filtering([log, log]);
    const rows = await filtered(queryOf('p.t', { isRegex: true, span: { from: '8:01', to: '08:02' } }));
    assert.deepEqual(
      rows.map(({ b }) => b?.line),
      [1, 3],
    );
    await assert.rejects(filtered(queryOf('', { span: { from: 'noon', to: '' } })), /noon is not a time/);
    await assert.rejects(filtered(queryOf('(', { isRegex: true })), /invalid pattern/);
  });
});

describe('a span of time', () => {
  const CASES: Record<string, [from: string, to: string, lines: Record<string, boolean>]> = {
    'goes by the clock as it is written': [
      '14:05',
      '14:05',
      { '2026-03-01T14:05:09+02:00 a': true, '2026-03-01T12:05:09Z a': false },
    ],
    'takes a trace with its entry': [
      '14:05:01',
      '',
      { '14:05:00 a': false, '  at b': false, '14:05:01 c': true, '\tat d 01:00:00': true },
    ],
    'may pass midnight': [
      '23:50',
      '00:10',
      { '23:49:59 a': false, '23:55:00 b': true, '00:10:59 c': true, '00:11:00 d': false },
    ],
    'may name days': [
      '2026-03-01 23:00',
      '2026-03-02',
      { '2026-03-01 22:00:00 a': false, '2026-03-02 22:00:00 a': true, '2026-03-03 00:00:00 a': false },
    ],
    'needs no year in the log': ['2026-03-02', '', { 'Mar  1 10:00:00 host a': false, 'Mar  2 10:00:00 host a': true }],
    'reads a day before its month': [
      '2026-03-14',
      '2026-03-14',
      { '14.03.2026 10:00:00 a': true, '03.04.2026 10:00:00 a': false },
    ],
    'reads fields and epoch times': [
      '10:00',
      '10:00',
      { '{"ts":1772359230.5,"msg":"a"}': true, '{"ts":1772359290,"msg":"a"}': false },
    ],
    'may be in seconds since boot': [
      '12',
      '13',
      { '[   11.900000] a': false, '[   13.500000] a': true, '[   14.000000] a': false },
    ],
  };
  for (const [name, [from, to, lines]] of Object.entries(CASES))
    it(name, () => {
      const filter = new SpanFilter({ from, to });
      assert.deepEqual(Object.fromEntries(Object.keys(lines).map((line) => [line, filter.holds(line)])), lines);
    });
});
