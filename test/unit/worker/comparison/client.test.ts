import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Source } from '../../../../src/text/sources/source';
import { ComparisonClient } from '../../../../src/worker/comparison/client';
import type { ComparisonRequest } from '../../../../src/worker/comparison/job';
import type { Activity, Status } from '../../../../src/worker/comparison/protocol';
import { describeWork, INITIAL_STATUS } from '../../../../src/worker/comparison/status';
import { temporaryFolder } from '../../../project';
import { textbookLcs } from '../../lcs/reference';
import { CAN_LIST_RESOURCES, trackResources } from '../../strain/resources';
import { farText, numberedLines, randomKinds, textOfKinds } from '../texts';

/** Enough lines that the exact result is far off on any machine, so a test can interrupt the work. */
const HARD_LINES = 1_000_000;

describe('the comparison worker', () => {
  const clients: ComparisonClient[] = [];
  afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));

  const bytes = (text: string): Source => ({ kind: 'bytes', name: 'text', bytes: Buffer.from(text) });
  const hardText = (seed: number) => textOfKinds(randomKinds(HARD_LINES, seed));

  function start(a: Source, b: Source, budgetSetting = 10_000, more: Partial<ComparisonRequest> = {}) {
    const events = new EventEmitter();
    let status: Status = INITIAL_STATUS;
    const client = new ComparisonClient(
      { a, b, text: {}, aligner: { algorithm: 'auto', seed: 1 }, budgetSetting, ...more },
      (next) => events.emit('status', (status = next)),
    );
    clients.push(client);
    const history: Status[] = [];
    events.on('status', (next) => history.push(next));
    async function reach(kind: Activity['kind']) {
      while (status.activity.kind !== kind) {
        assert.notEqual(status.activity.kind, 'failed', JSON.stringify(status));
        await once(events, 'status');
      }
      return status;
    }
    return {
      client,
      worker: client.methods,
      reach,
      history,
      latest: () => status,
      nextStatus: () => once(events, 'status'),
    };
  }

  it('serves rows by index, by line and by change', async () => {
    const edited = numberedLines(100, (line, number) => (number === 10 ? [] : number === 50 ? [line, 'new'] : [line]));
    const { worker, reach } = start(bytes(numberedLines(100)), bytes(edited));
    const { summary } = await reach('idle');
    assert.deepEqual([summary?.matched, summary?.upperBound, summary?.changeCount], [99, 99, 2]);

    const { rows, firstRow, rowCount } = await worker.readRows({ changeAfter: 9 }, 1);
    assert.deepEqual([firstRow, rowCount], [49, 101]);
    assert.deepEqual(
      rows.map(({ a, b, change }) => [a?.text, b?.text, change]),
      [
        ['line 50', 'line 50', undefined],
        [undefined, 'new', 1],
        ['line 51', 'line 51', undefined],
      ],
    );
    assert.equal((await worker.readRows({ changeAfter: 50 }, 0)).target, 9);
    assert.equal((await worker.readRows({ changeBefore: 9 }, 0)).target, 50);
    assert.equal((await worker.readRows({ side: 'a', line: 50 }, 0)).target, 51);
    assert.equal((await worker.readRows({ row: 1000 }, 0)).target, 100);
    assert.deepEqual(await worker.changedLines('b', { start: 0, endExclusive: 20 }), [{ start: 9, endExclusive: 9 }]);
  });

  it('shows ignored lines in rows that are no change, and numbers moves by line', async () => {
    const block = ['one', 'two', 'three'];
    const a = numberedLines(20, (line, number) => (number === 2 ? ['# a', line, ...block] : [line]));
    const b = numberedLines(20, (line, number) => (number === 15 ? ['# b', '# c', line, ...block] : [line]));
    const { worker, reach, nextStatus } = start(bytes(a), bytes(b), 10_000, { text: { ignoreLines: ['^#'] } });
    const { summary } = await reach('idle');
    assert.deepEqual([summary?.changeCount, summary?.ignoredLines], [2, { a: 1, b: 2 }]);

    const readAll = async () => (await worker.readRows({ row: 0 }, 100)).rows;
    for (let next = nextStatus(); !(await readAll()).some((row) => row.a?.move); next = nextStatus()) await next;
    const rows = await readAll();
    assert.deepEqual(
      rows.filter(({ a, b }) => (a ?? b)?.ignored).map(({ a, b, change }) => [(a ?? b)?.text, change]),
      ['# a', '# b', '# c'].map((text) => [text, undefined]),
    );
    assert.deepEqual(
      rows.flatMap(({ a }) => (a?.move ? b.split('\n')[a.move.otherEnd.line] : [])),
      block,
    );
    assert.equal(rows[(await worker.readRows({ change: 1 }, 0)).target].b?.text, 'one');
  });

  it('has no rows for two empty files', async () => {
    const { worker, reach } = start(bytes(''), bytes(''));
    await reach('idle');
    assert.deepEqual((await worker.readRows({ changeAfter: -1 }, 10)).rows, []);
  });

  it('refines to the true LCS', async () => {
    const [a, b] = [randomKinds(4000, 1), randomKinds(4000, 2)];
    const { worker, reach } = start(bytes(textOfKinds(a)), bytes(textOfKinds(b)), 0);
    await reach('idle');
    await worker.refine();
    const { summary } = await reach('idle');
    const lcs = textbookLcs({ a, b });
    assert.deepEqual([summary?.matched, summary?.upperBound], [lcs, lcs]);
  });

  it('serves rows while refining, and keeps the best result when stopped', async () => {
    const { worker, reach } = start(bytes(hardText(1)), bytes(hardText(2)), 100);
    const first = (await reach('idle')).summary;
    await worker.refine();
    assert.equal((await worker.readRows({ row: 1000 }, 5)).rows.length, 11);
    await reach('refining');
    await worker.stop();
    const kept = (await reach('idle')).summary;
    assert.ok(first && kept && first.matched <= kept.matched && kept.matched < kept.upperBound);
  });

  it('reports how far refining has got', async () => {
    const { worker, reach, latest, nextStatus } = start(bytes(farText(1)), bytes(farText(2)), 0);
    await reach('idle');
    await worker.refine();
    while (describeWork(latest().activity) === 'Refining…') await nextStatus();
    assert.match(describeWork(latest().activity) ?? '', /^Refining… \d+%, about \d+ \w+ left$/);
  });

  describe('left to refine by itself', () => {
    const startOn = (lines: number, budgetSetting: number, more: Partial<ComparisonRequest> = {}) => {
      const [a, b] = [1, 2].map((seed) => bytes(textOfKinds(randomKinds(lines, seed))));
      return start(a, b, budgetSetting, { autoRefine: true, ...more });
    };
    const hasRefined = (history: Status[]) => history.some(({ activity }) => activity.kind === 'refining');

    it('reports the first result, and goes on to an exact one that is near', async () => {
      const { reach, history } = startOn(4000, 0);
      const { summary } = await reach('idle');
      assert.equal(history.find(({ activity }) => activity.kind === 'refining')?.summary?.isCutShort, true);
      assert.ok(summary && summary.matched === summary.upperBound && !summary.isCutShort);
    });

    it('leaves one that is far', async () => {
      const { reach, history } = start(bytes(farText(1)), bytes(farText(2)), 0, { autoRefine: true });
      await reach('idle');
      assert.equal(hasRefined(history), false);
    });

    it("leaves a named algorithm's result", async () => {
      const { reach, history } = startOn(4000, 0, { aligner: { algorithm: 'linear', seed: 1 } });
      await reach('idle');
      assert.equal(hasRefined(history), false);
    });

    it('does not after a stop', async () => {
      const { worker, reach, history } = startOn(HARD_LINES, Infinity);
      await reach('aligning');
      await worker.stop();
      await reach('idle');
      assert.equal(hasRefined(history), false);
    });
  });

  it('refuses a pair that would not fit in memory', async () => {
    const side = bytes('a\n'.repeat(HARD_LINES));
    const { activity } = await start(side, side, 0, { memoryLimit: 50e6 }).reach('failed');
    assert.match(JSON.stringify(activity), /Not enough memory to compare text and text.* 50 MB is available/);
  });

  it('stops while reading', async () => {
    const long = bytes('a line\n'.repeat(5_000_000));
    const { worker, reach } = start(long, long);
    await worker.stop();
    assert.equal((await reach('cancelled')).summary, undefined);
  });

  it('names a missing file, and answers requests with an error', async () => {
    const { worker, reach } = start(bytes(''), {
      kind: 'file',
      name: 'gone.log',
      path: join(temporaryFolder(), 'gone'),
    });
    assert.match(JSON.stringify((await reach('failed')).activity), /gone\.log/);
    await assert.rejects(worker.readRows({ row: 0 }, 1), /no result/);
  });

  it('reports a crash last, even with a report still on its way', async () => {
    const started = once(process, 'worker');
    const { latest } = start(bytes('a\n'), bytes('b\n'));
    const [thread] = await started;
    const [receive] = thread.listeners('message');
    const [report] = await once(thread, 'message');
    // Node delivers what a thread has left in its port, and then its exit, in one turn of the event loop.
    thread.prependListener('exit', () => receive(report));
    await thread.terminate();
    await setImmediate();
    assert.equal(latest().activity.kind, 'failed');
  });

  it('frees its threads and files when closed in the middle of work', async function () {
    if (!CAN_LIST_RESOURCES) this.skip();
    const [a, b] = [1, 2].map((seed): Source => {
      const path = join(temporaryFolder(), 'side');
      writeFileSync(path, hardText(seed));
      return { kind: 'file', name: 'side', path };
    });
    const { taken, assertReleased } = await trackResources();
    const { client, reach } = start(a, b, Infinity);
    await reach('aligning');
    assert.ok(Object.values(taken()).every((names) => names.length > 0));
    await client.close();
    await assertReleased();
  });
});
