import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import type { Host } from '../host/host';
import { closeAllEditors } from '../host/probe';
import { openWindow } from '../host/sharedHost';
import { webview } from '../host/workbench';
import { temporaryFolder } from '../project';
import { numberedLines, randomKinds, textOfKinds } from '../unit/worker/texts';
import { button, compareFiles, shown } from './view';

describe('the header, the overview strip and the map', () => {
  const folder = temporaryFolder();
  let host: Host;
  let page: Page;

  const find = (selector: string, hasText?: string | RegExp) => webview(page).locator(selector, { hasText });
  const openMap = () => webview(page).getByRole('tab', { name: 'Map' }).click();

  /** Moves the pointer to a place given in shares of an element's size. */
  async function pointAt(element: Locator, [across, down]: number[]) {
    const box = await element.boundingBox();
    assert.ok(box);
    await page.mouse.move(box.x + across * box.width, box.y + down * box.height, { steps: 3 });
  }

  async function drag(element: Locator, from: number[], to = from) {
    await pointAt(element, from);
    await page.mouse.down();
    await pointAt(element, to);
    await page.mouse.up();
  }

  before(async () => {
    const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
    const events = (seed: number, count = 5000) => textOfKinds(randomKinds(count, seed));
    write('long.txt', numberedLines(400_000));
    write(
      'edited.txt',
      numberedLines(400_000, (line, number) => (number === 3 || number === 300_000 ? [line, `new ${number}`] : [line])),
    );
    write('first.txt', events(1) + events(2) + events(3, 10_000));
    write('second.txt', events(1) + 'retrying\n'.repeat(3000) + events(2) + events(4, 10_000));
    // Enough for an exact result on any machine.
    host = await openWindow({ folder, settings: { 'approxDiff.budget': 60_000 } });
    page = host.page;
  });
  afterEach(() => closeAllEditors(page));
  after(() => host?.stop());

  it('shows a lone change in the strip, goes to it on a click, and follows a drag', async () => {
    await compareFiles(page, 'long.txt', 'edited.txt');
    await find('.overview-b path[d*="zM"]').waitFor();
    await drag(find('.overview'), [0.5, 0.75]);
    await find('.row[aria-current=true]', 'new 300000').waitFor();
    await drag(find('.overview'), [0.5, 0.2], [0.5, 0.505]);
    await find('.line-text', /^line 20\d{4}$/)
      .first()
      .waitFor();
  });

  it('swaps the sides, and keeps the header within a narrow window', async () => {
    await compareFiles(page, 'first.txt', 'second.txt');
    await button(page, 'Swap Sides').click();
    await find('.header-names', /^second.txtfirst.txt$/).waitFor();
    await shown(page, 'Exact');
    const size = page.viewportSize();
    assert.ok(size);
    await page.setViewportSize({ ...size, width: 700 });
    await webview(page).getByRole('table', { name: 'inline' }).waitFor();
    const overflow = await find('.header').evaluateAll((bars) => bars.map((bar) => bar.scrollWidth - bar.clientWidth));
    await page.setViewportSize(size);
    assert.deepEqual(overflow, [0]);
  });

  it('tells an inserted block from an unrelated half, and goes there', async () => {
    await compareFiles(page, 'first.txt', 'second.txt');
    await shown(page, 'Exact');
    await openMap();
    await button(page, 'Unrelated').waitFor();
    assert.equal(await find('.map-feature').count(), 2);
    await button(page, 'Only in B: 3,000 lines').click();
    await find('.row[aria-current=true]', 'retrying').first().waitFor();

    await openMap();
    await drag(find('.map-plot'), [7500 / 20_000, 10_500 / 23_000]);
    await find('.side-a .line-number', /^7[45]\d\d$/)
      .first()
      .waitFor();
  });

  it('zooms by drag and by key, comes back, and jumps by key', async () => {
    await compareFiles(page, 'first.txt', 'second.txt');
    await shown(page, 'Exact');
    await openMap();
    await button(page, 'Unrelated').waitFor();
    await drag(find('.map-plot'), [0.1, 0.1], [0.4, 0.45]);
    await button(page, 'Unrelated').waitFor({ state: 'detached' });
    await button(page, 'Zoom Back').click();
    await button(page, 'Unrelated').waitFor();

    await find('.map-plot').press('End');
    await shown(page, 'A 20,000 · B 23,000');
    await page.keyboard.press('+');
    await button(page, 'Only in B').waitFor({ state: 'detached' });
    await page.keyboard.press('Enter');
    await find('.side-a .line-number', '20000').waitFor();
  });
});
