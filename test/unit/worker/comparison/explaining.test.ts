import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { exportStrictly } from '../../../../src/worker/comparison/client';
import { buildLog, CAUSE } from '../../logs/buildLog';
import { CAN_LIST_RESOURCES, descriptors } from '../../strain/resources';
import { numberedLines } from '../texts';
import { closeAll, compare, requestFor } from './comparing';

describe('the worker explains a failed build:', () => {
  const BAD = buildLog(true).split('\n');
  const lineOf = (text: string) => BAD.findIndex((line) => line.includes(text));
  let build: Awaited<ReturnType<typeof compare>>;
  before(async () => (build = await compare([buildLog(false), buildLog(true)])));
  after(closeAll);

  it('it opens at the cause, and counts what matters', async () => {
    const { rows } = await build.worker.readRows({ opening: true }, 0);
    assert.deepEqual([rows[0].b?.line, rows[0].b?.isCause], [lineOf(CAUSE), true]);
    assert.ok(build.summary.headline);
    const { first, ...counts } = build.summary.headline;
    assert.deepEqual([first?.kind, first?.side, first?.line], ['error', 'b', lineOf(CAUSE)]);
    assert.equal(first?.text, `line 78: [ERROR] ${CAUSE}`);
    assert.equal(first?.rootCause, 'SocketTimeoutException: Read timed out');
    const { messages, newErrors } = await build.worker.readMessages();
    const [onlyB, onlyA] = ['onlyB', 'onlyA'].map(
      (wanted) => messages.filter(({ change }) => change === wanted).length,
    );
    assert.deepEqual(counts, { errors: newErrors, onlyB, onlyA, values: 2, isReversed: false });
    assert.deepEqual([newErrors, onlyB, onlyA], [1, 3, 3]);
  });

  it('each changed line has its kind, and each line its header', async () => {
    const cells = (await build.rows()).flatMap((row) => row.b ?? []);
    const kinds = ['Compiling', 'LarchTest', 'Gateway.java', 'addsTax'].map((text) => cells[lineOf(text)].kind);
    assert.deepEqual(kinds, ['updated', 'moved', 'lone', undefined]);
    assert.deepEqual(
      cells.filter(({ header }) => header !== '08:00:00.000 '.length),
      [],
    );
  });

  it('a masked value comes with its mask and both values, and is marked only if it is notable', async () => {
    const cells = (await build.rows()).flatMap((row) => row.b ?? []);
    const { text, values: [{ span, ...timeout }] = [] } = cells[lineOf('timeout=')];
    assert.deepEqual([text.slice(...span), timeout], ['1s', { mask: 'durations', a: '30s', b: '1s', isNotable: true }]);
    assert.deepEqual(
      cells[lineOf('Downloaded')].values?.map(({ mask, isNotable }) => [mask, isNotable]),
      [['rates', false]],
    );
  });

  it('values have points to plot, and the lag has its slow stretch', async () => {
    const { values, lags, stretches } = await build.worker.readValues();
    const took = values.find(({ name }) => name === 'query took');
    assert.ok(took && took.points.length > 10 && took.points.every(({ a, b }) => a < 0.02 && b >= 0.3));
    assert.deepEqual([lags[0].seconds, Math.round((lags.at(-1)?.seconds ?? 0) / 10)], [0, 24]);
    assert.deepEqual(
      stretches.map(({ start, isLoss }) => [start, isLoss]),
      [[lineOf('Starting the database'), true]],
    );
  });

  for (const inline of [false, true]) {
    it(`stepping and folding can be limited to new lines, ${inline ? 'inline' : 'side by side'}`, async () => {
      const presentation = { inline, onlyNew: true, folding: { context: 0, minimum: 1, openings: [] } };
      const rows = await build.rows(presentation);
      const shown = rows.flatMap(({ b, change }) => (b ? [[b.line, change]] : []));
      const trace = [0, 1, 2, 3, 4, 5].map((offset) => [lineOf(CAUSE) + offset, 1]);
      assert.deepEqual(shown, [[0, 0], ...trace, [lineOf('BUILD FAILURE'), 2]]);
      const from = rows.findIndex((row) => row.b?.line === 0);
      const next = await build.worker.readRows({ changeAfter: from }, 0, presentation);
      assert.deepEqual([next.changeCount, next.rows[0].b?.line], [3, lineOf(CAUSE)]);
    });
  }

  it('a passed test is not paired with a frame that names it', async () => {
    const row = (await build.rows()).find(({ a }) => a?.text.includes('CheckoutTest.paysByCard'));
    const frames = (await build.rows()).flatMap(({ b }) => (b?.text.includes('\tat ') ? b : []));
    assert.deepEqual([row?.a?.differing, frames.length], [undefined, 4]);
    assert.ok(frames.every(({ differing, isInError }) => !differing && isInError));
  });

  it('the new lines can be had alone', async () => {
    const lines = [0, ...[0, 1, 2, 3, 4, 5].map((offset) => lineOf(CAUSE) + offset), lineOf('BUILD FAILURE')];
    assert.deepEqual(await build.worker.readNewLines(), {
      count: 8,
      text: lines.map((line) => `${BAD[line]}\n`).join(''),
    });
  });

  it('the Markdown has the error first, then values and timing, and no colour codes', async () => {
    await build.client.exportTo(join(build.folder, 'report'), 'markdown');
    const report = readFileSync(join(build.folder, 'report'), 'utf8');
    const headings = ['New errors', 'Values that the masks hid', 'Timing', 'Summary', 'New lines'];
    assert.deepEqual(report.match(/(?<=^## ).*/gm), headings);
    assert.ok(report.includes(`[ERROR] ${CAUSE}\n`) && report.includes('`timeout: 30s → 1s`'), report);
    assert.doesNotMatch(report, /\[1;31m/);
  });
});

describe('the worker', () => {
  afterEach(closeAll);

  it('shows long lines where they first differ, past masked differences', async () => {
    const items = (time: string, stock: number) =>
      Array.from({ length: 900 }, (_, id) => ({
        id,
        name: 'é😀',
        at: id === 300 ? time : '',
        stock: id === 700 ? stock : 12,
      }));
    const [a, b] = [items('at7', 12), items('at1234', 0)].map((each) => JSON.stringify(each));
    const { rows, worker } = await compare([a, b], { maskPatterns: ['at\\d+'] });
    const [row] = await rows();
    for (const [cell, line, word] of [
      [row.a, a, '12'],
      [row.b, b, '0'],
    ] as const) {
      assert.deepEqual(
        cell?.differing?.map((span) => cell.text.slice(...span)),
        [word],
      );
      assert.ok(cell.differing[0][0] < 30);
      assert.equal(line.slice(cell.column).slice(0, cell.text.length), cell.text);
    }
    assert.equal((await worker.readExcerpts({ side: 'b', line: 0 })).b.text, b);
  });

  it('notes on differences that cannot be seen, and on no others', async () => {
    const notes = async (line: string) => (await compare(['one\ncafé au lait\n', `one\n${line}\n`])).summary.notes;
    for (const line of ['cafe\u0301 au lait', 'café\u00a0au lait'])
      assert.match((await notes(line)).join(), /Unicode normalisation or in kinds of space, such as line 2 of B/);
    assert.deepEqual(await notes('cafe au lait'), []);
  });

  it('gives the lines of both sides around a place', async () => {
    const { worker } = await compare([
      numberedLines(29_000),
      numberedLines(29_000, (line, at) => (at <= 100 ? [] : [line])),
    ]);
    const { a, b } = await worker.readExcerpts({ side: 'b', line: 4900 });
    assert.deepEqual([a.start, a.focus, a.endExclusive, b.start, b.focus], [4000, 5000, 6001, 3900, 4900]);
    assert.ok(a.text === b.text && a.text.startsWith('line 4001\n'));
  });

  it('gives both sides whole where they fit', async () => {
    const texts = [numberedLines(9000), numberedLines(8000)];
    const { a, b } = await (await compare(texts)).worker.readExcerpts({ side: 'b', line: 4900 });
    assert.deepEqual([a.text, b.text, b.start, b.focus], [...texts, 0, 4900]);
  });

  it('tells a change of metadata from one of content, in packed files too', async () => {
    const { client, a, b } = await compare(['one\ntwo\n', gzipSync('one\n')]);
    const unchanged = () => Promise.all([client.isUnchanged('a'), client.isUnchanged('b')]);
    chmodSync(a.path, 0o600);
    utimesSync(b.path, 1, 1);
    assert.deepEqual(await unchanged(), [true, true]);
    writeFileSync(a.path, 'one\nTWO\n');
    writeFileSync(b.path, gzipSync('ONE\n'));
    assert.deepEqual(await unchanged(), [false, false]);
  });

  it('can leave files closed while it is idle, and never shows one that took their place', async function () {
    if (!CAN_LIST_RESOURCES) this.skip();
    const text = numberedLines(400_000);
    const { worker, folder, b } = await compare([text, text], {}, true);
    while (descriptors().some((path) => path.startsWith(folder))) await delay(20);
    assert.equal((await worker.readRows({ row: 200_000 }, 0)).rows[0].b?.text, 'line 200001');

    while (descriptors().some((path) => path.startsWith(folder))) await delay(20);
    writeFileSync(`${b.path}.new`, text.toUpperCase());
    renameSync(`${b.path}.new`, b.path);
    await assert.rejects(worker.readRows({ row: 300_000 }, 0), /b: the file was rewritten/);
  });

  it('exports a patch that rebuilds B byte for byte, whatever the comparison ignores', async () => {
    const b = Buffer.from('\ufeffone\r\n  two\r\nthree\n\xff', 'utf8');
    const request = requestFor(['one\ntwo\nthree\n', b], { whitespace: 'trim' });
    await exportStrictly(request, join(request.folder, 'patch'), 'patch');
    execFileSync('patch', ['--binary', '-s', '-o', 'rebuilt', 'a', 'patch'], { cwd: request.folder });
    assert.deepEqual(readFileSync(join(request.folder, 'rebuilt')), b);
  });
});
