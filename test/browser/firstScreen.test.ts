import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Host } from '../host/host';
import { closeAllEditors } from '../host/probe';
import { openWindow } from '../host/sharedHost';
import { openFile, quickPickRows, tab, webview } from '../host/workbench';
import { temporaryFolder } from '../project';
import { buildLog, CAUSE } from '../unit/logs/buildLog';
import { numberedLines } from '../unit/worker/texts';
import { button, compareFiles, fromMenu, menuItem, openPicker, shown } from './view';

const MAX_CONTROLS = 13;

describe('the first screen', () => {
  const folder = temporaryFolder();
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  let host: Host;
  let page: Page;

  const inView = (selector: string, hasText?: string | RegExp) => webview(page).locator(selector, { hasText });
  const lineThatReads = (text: RegExp) => inView('.line-text', text).first().waitFor();

  before(async () => {
    write('passed.log', buildLog(false));
    write('failed.log', buildLog(true));
    write('old.ts', 'const one = 1;\n\nconst two = 2;\nconst three = 3;\nconst four = 4;\nconst gone = true;\n');
    write('new.ts', 'const one = 1;\nconst two = 2;\nconst three = 3;\n\nconst four = 4;\nthrow new Error();\n');
    write('long.txt', numberedLines(10_000));
    write(
      'edited.txt',
      numberedLines(10_000, (line, number) => (number % 1400 === 700 ? ['other'] : [line])),
    );
    for (const name of ['monday', 'tuesday']) mkdirSync(join(folder, name));
    for (const name of ['monday/about.md', 'monday/deploy-17.out', 'monday/deploy-204.out', 'tuesday/deploy-17.out'])
      write(name, 'text\n');
    host = await openWindow({ folder });
    page = host.page;
  });
  after(() => host?.stop());

  describe('of a failed build', () => {
    before(() => compareFiles(page, 'passed.log', 'failed.log'));
    after(() => closeAllEditors(page));

    it('has two bars with about a dozen controls, and the names of the sides', async () => {
      await button(page, `Line 78: [ERROR] ${CAUSE}`).waitFor();
      const bars = await Promise.all(
        ['.header', '.headline-bar', '.side-titles', '.scroller'].map((bar) => inView(bar).boundingBox()),
      );
      bars.slice(1).forEach((box, at) => {
        const above = bars[at];
        assert.ok(box && above && above.height < 40 && Math.abs(box.y - above.y - above.height) < 2, `bar ${at}`);
      });
      const controls = await inView(':is(.header, .headline-bar, .side-titles) button:visible').count();
      assert.ok(controls <= MAX_CONTROLS, String(controls));
    });

    it('paints a new error as an error, and pairs no passed test with its trace', async () => {
      const background = (text: string) =>
        inView('.cell.side-b', text).evaluate((cell) => getComputedStyle(cell).backgroundColor);
      const [red, green] = (await background(CAUSE)).match(/[\d.]+/g)?.map(Number) ?? [];
      assert.ok(red > green, await background(CAUSE));
      await webview(page).getByRole('img', { name: 'new error' }).first().waitFor();
      assert.equal(await inView('.row', 'CheckoutTest.java:27').locator('.differing').count(), 0);
    });

    it('counts in the headline what Messages lists', async () => {
      const counts = inView('.headline-bar .link-button');
      const [, onlyB, onlyA] = /^(\d+) new · (\d+) gone$/.exec(await counts.innerText()) ?? [];
      await counts.click();
      const messages = webview(page).getByRole('option');
      await messages.first().waitFor();
      const listed = async (hasText: string) => String(await messages.filter({ hasText }).count());
      assert.deepEqual([await listed('Only in B'), await listed('Only in A')], [onlyB, onlyA]);
      await webview(page).getByRole('tab', { name: 'Lines' }).click();
    });

    it('has a menu that works by keyboard, and remembers that headers are to be shown', async () => {
      await lineThatReads(/^\[INFO\] Running CheckoutTest$/);
      await button(page, 'More Actions').press('Enter');
      await inView('[role=menu] :focus', 'Inline View').waitFor();
      await page.keyboard.press('ArrowUp');
      await inView('[role=menu] :focus', "Open in VS Code's Diff").waitFor();
      await page.keyboard.press('Escape');
      await inView('[aria-haspopup=menu]:focus').waitFor();

      await page.keyboard.press('Enter');
      await inView('[role=menu] :focus', 'Inline View').waitFor();
      for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowDown');
      await inView('[aria-checked=true]:focus', 'Collapse Masked Headers').waitFor();
      await page.keyboard.press('Enter');
      const withHeader = /^08:[\d:.]+ \[INFO\] Running CheckoutTest$/;
      await lineThatReads(withHeader);

      await closeAllEditors(page);
      await compareFiles(page, 'passed.log', 'failed.log');
      await lineThatReads(withHeader);
      await fromMenu(page, 'Collapse Masked Headers');
    });
  });

  describe('of other pairs', () => {
    afterEach(() => closeAllEditors(page));

    it('says that the failing run came first, and swaps on request', async () => {
      await compareFiles(page, 'failed.log', 'passed.log');
      await shown(page, /^failed\.log looks like the run that failed/);
      await button(page, 'Swap the Runs').click();
      await tab(page, 'passed.log ≈ failed.log').waitFor();
      await button(page, CAUSE).waitFor();
    });

    it('is a plain diff for files that are not logs', async () => {
      await compareFiles(page, 'old.ts', 'new.ts');
      await inView('.side-b.added', 'throw new Error').waitFor();
      assert.deepEqual(await webview(page).getByRole('tab').allInnerTexts(), ['Lines', 'Map']);
      assert.equal(await inView('.headline-bar, .moved, .cause').count(), 0);
      await button(page, 'More Actions').click();
      await menuItem(page, 'Word Wrap').waitFor();
      assert.doesNotMatch(await webview(page).getByRole('menu').innerText(), /Headers|Divergence|good run/);
    });

    it('gives a similarity near 100% with its decimals', async () => {
      await compareFiles(page, 'long.txt', 'edited.txt');
      await shown(page, '99.93%');
    });

    it('is reached through a picker that puts similar names first, near or far', async () => {
      await openFile(page, 'monday/deploy-17.out');
      await openPicker(page);
      const names = await quickPickRows(page).locator('.label-name').allInnerTexts();
      assert.deepEqual(names.slice(0, 2), ['deploy-204.out', 'deploy-17.out']);
      assert.ok(names.includes('about.md'));
      await page.keyboard.press('Escape');
    });
  });
});
