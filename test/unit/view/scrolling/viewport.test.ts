import assert from 'node:assert/strict';
import { bottomOf, rowAt } from '../../../../src/view/scrolling/screen';
import { Viewport } from '../../../../src/view/scrolling/viewport';
import type { Position, RowPage } from '../../../../src/worker/comparison/rowProtocol';

const ROW_COUNT = 10_000_000;
const HEIGHT = 40;
const FIRST_CHANGE = 500;

/** A viewport on a comparison in which each revision moves every line down by 100 rows. */
async function open() {
  const worker = {
    revision: 1,
    requests: 0,
    fails: false,
    firstChange: FIRST_CHANGE,
    onRequest: (): void => undefined,
  };
  const viewport = new Viewport(async (position: Position, reach): Promise<RowPage> => {
    worker.requests++;
    worker.onRequest();
    if (worker.fails) throw new Error('a.log: cannot be read');
    const shift = (worker.revision - 1) * 100;
    const target =
      'row' in position ? position.row : 'line' in position ? position.line + shift : worker.firstChange + shift;
    const firstRow = Math.max(0, target - reach);
    const rows = Array.from({ length: Math.min(ROW_COUNT, target + reach + 1) - firstRow }, (_, offset) => ({
      a: { line: firstRow + offset - shift, text: '', clipped: false },
    }));
    return { revision: worker.revision, rowCount: ROW_COUNT, changeCount: 1, target, firstRow, rows };
  });
  viewport.resize(HEIGHT);
  viewport.showRevision(1);
  await viewport.settled;

  async function topLine() {
    await viewport.settled;
    const { page, top, drawnTop } = viewport.value;
    assert.equal(drawnTop, top);
    return page && rowAt(page, Math.floor(top))?.a?.line;
  }
  return { viewport, worker, topLine };
}

describe('the viewport', () => {
  it('stays at the first change until the reader moves', async () => {
    const { viewport, worker } = await open();
    assert.equal(viewport.value.cursor?.row, FIRST_CHANGE);
    viewport.showRevision(++worker.revision);
    await viewport.settled;
    assert.equal(viewport.value.cursor?.row, FIRST_CHANGE + 100);
  });

  it('keeps a first scroll that comes while the opening of a better result is being fetched', async () => {
    const { viewport, worker, topLine } = await open();
    worker.onRequest = () => {
      worker.onRequest = () => undefined;
      viewport.scrollTo(7_000_000);
    };
    viewport.showRevision(++worker.revision);
    await viewport.settled;
    assert.equal(await topLine(), 7_000_000 - 100);
  });

  it('holds the place of a reader who has not moved, once told to', async () => {
    const { viewport, worker, topLine } = await open();
    const line = await topLine();
    viewport.holdPlace();
    worker.firstChange = 9000;
    viewport.showRevision(++worker.revision);
    assert.equal(await topLine(), line);
  });

  it('keeps the same line on top when a better result arrives', async () => {
    const { viewport, worker, topLine } = await open();
    viewport.scrollTo(7_000_000);
    assert.equal(await topLine(), 7_000_000);
    viewport.showRevision(++worker.revision);
    assert.equal(await topLine(), 7_000_000);
    assert.equal(viewport.value.top, 7_000_100);
  });

  it('keeps the same line on top while the sides are compared anew, twice over', async () => {
    const { viewport, worker, topLine } = await open();
    viewport.scrollTo(7000);
    await viewport.settled;
    viewport.showRevision(0);
    viewport.showRevision(0);
    assert.equal(viewport.value.page, undefined);
    viewport.showRevision(++worker.revision);
    assert.equal(await topLine(), 7000);
  });

  it('asks only for where a fast drag ends, and stops at the last row', async () => {
    const { viewport, worker, topLine } = await open();
    worker.requests = 0;
    for (let step = 1; step <= 200; step++) viewport.scrollTo(step * 100_000);
    assert.equal(await topLine(), ROW_COUNT + 1 - HEIGHT);
    assert.equal(worker.requests, 1);
  });

  it('scrolls by lines of text where rows wrap, and reaches the end of the last', async () => {
    const { viewport, topLine } = await open();
    viewport.resize(HEIGHT, () => 8);
    assert.equal(viewport.visibleCursor(), FIRST_CHANGE);
    viewport.scrollTo(1000);
    await viewport.settled;
    viewport.scrollBy(20);
    assert.equal(viewport.value.top, 1002.5);
    viewport.scrollBy(Infinity);
    await topLine();
    assert.equal(bottomOf(viewport.value), ROW_COUNT + 1);
  });

  it('reports a failed request, and recovers with the next', async () => {
    const { viewport, worker, topLine } = await open();
    worker.fails = true;
    viewport.scrollTo(5000);
    await viewport.settled;
    assert.equal(viewport.value.error, 'a.log: cannot be read');
    worker.fails = false;
    viewport.scrollTo(6000);
    assert.equal(await topLine(), 6000);
    assert.equal(viewport.value.error, undefined);
  });
});
