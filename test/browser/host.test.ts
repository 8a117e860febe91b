import assert from 'node:assert/strict';
import { appendFileSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Host } from '../host/host';
import { usesDesktop } from '../host/desktop';
import { openWindow } from '../host/sharedHost';
import { chooseFromContextMenu, explorerItem, selectInExplorer } from '../host/menus';
import { closeAllEditors, crashWorkers, workersAre } from '../host/probe';
import {
  holdWebviews,
  notifications,
  openFile,
  palette,
  pick,
  quickPickRows,
  tab,
  webview,
  workbenchReady,
} from '../host/workbench';
import { temporaryFolder } from '../project';
import { numberedLines } from '../unit/worker/texts';
import { button, currentChange, openPicker, rows, shown, fromMenu } from './view';

/** Windows allows no `<` or `:` in a name. */
const MARKUP_NAME = process.platform === 'win32' ? '$(zap) [x](y).txt' : '$(zap) <img src=x> [x](command:y).txt';

describe('the extension in a window', () => {
  const [folder, outside] = [temporaryFolder(), temporaryFolder()];
  const path = (name: string) => join(folder, name);
  /** Every other line differs, so that nothing is folded. */
  const striped = (count: number, mark: string) => numberedLines(count, (line, at) => [at % 2 ? line : line + mark]);
  let host: Host;
  let page: Page;

  async function compareSelected(first: string, second: string) {
    await chooseFromContextMenu(await selectInExplorer(page, first, second), 'Approximate diff of selected files');
    await webview(page).locator('.row').first().waitFor();
  }

  async function exportAs(format: string, target: string) {
    await palette(page, 'Approximate Diff: Export');
    await pick(page, format);
    await quickPickRows(page).filter({ hasText: 'new.txt' }).waitFor();
    const input = page.locator('.quick-input-box input');
    await input.fill(target);
    // The dialog drops a key while it lists a folder, and asks again before it overwrites.
    while (await input.isVisible()) await page.keyboard.press('Enter', { delay: 300 });
  }

  const notice = (text: RegExp) => webview(page).getByRole('alert').filter({ hasText: text }).waitFor();
  const notified = (text: RegExp | string) => notifications(page).filter({ hasText: text }).waitFor();
  const pressInRows = (key: string) => webview(page).locator('.scroller').press(key);

  before(async () => {
    writeFileSync(path('new.txt'), 'one\n2\nthree\n');
    writeFileSync(path('old.txt'), 'one\ntwo\nthree\n');
    writeFileSync(path(MARKUP_NAME), 'one\n<b>two</b>\nthree\n');
    writeFileSync(path('run1.log'), striped(20_000, ' a'));
    writeFileSync(path('run2.log'), `first\n${striped(20_000, ' b')}`);
    writeFileSync(path('same-size.log'), striped(20_000, ' b'));
    writeFileSync(join(outside, 'live.log'), striped(20_000, ' b'));
    symlinkSync(join(outside, 'live.log'), path('tail.log'));
    host = await openWindow({ folder });
    page = host.page;
  });
  afterEach(async () => {
    await page.keyboard.press('Escape');
    await closeAllEditors(page);
  });
  after(() => host?.stop());

  it('starts no thread until first use, and ends it with the panel', async () => {
    await workersAre(page, 0);
    await compareSelected('new.txt', 'old.txt');
    assert.deepEqual(await currentChange(page), [['2 2', '2 two']]);
    await workersAre(page, 1);
    await palette(page, 'View: Close All Editors');
    await workersAre(page, 0);
  });

  it('starts from one file in the Explorer, and from a tab that is not in front', async () => {
    await openFile(page, 'old.txt');
    await chooseFromContextMenu(explorerItem(page, 'new.txt'), 'Approximate diff with…');
    await pick(page, 'old.txt');
    await tab(page, 'new.txt ≈ old.txt').waitFor();
    await shown(page, 'three');
    await chooseFromContextMenu(tab(page, /^old\.txt/), 'Approximate diff with…');
    await pick(page, 'new.txt');
    await tab(page, 'old.txt ≈ new.txt').waitFor();
  });

  it('keeps a picker open, and the keyboard in it, when a view starts late', async function () {
    // The desktop serves a webview's page by a protocol of its own, which a test cannot hold up.
    if (usesDesktop()) this.skip();
    await openFile(page, 'old.txt');
    const startView = await holdWebviews(page);
    try {
      await chooseFromContextMenu(explorerItem(page, 'new.txt'), 'Approximate diff with…');
      await pick(page, 'old.txt');
      await tab(page, 'new.txt ≈ old.txt').waitFor();
      await chooseFromContextMenu(tab(page, /^old\.txt/), 'Approximate diff with…');
      await quickPickRows(page).filter({ hasText: 'Saved copy' }).waitFor();
    } finally {
      await startView();
    }
    await shown(page, 'three');
    await page.locator('.quick-input-widget:focus-within').waitFor();
    await pick(page, 'new.txt');
    await tab(page, 'old.txt ≈ new.txt').waitFor();
  });

  it('compares the selection with the clipboard', async () => {
    await openFile(page, 'old.txt');
    const line = page.locator('.view-line').getByText('two');
    await line.dblclick();
    await page.evaluate(() => navigator.clipboard.writeText('too'));
    await chooseFromContextMenu(line, 'Approximate diff of selection with clipboard');
    await tab(page, 'Selection in old.txt ≈ Clipboard').waitFor();
    await shown(page, 'too');
    assert.deepEqual(await rows(page), [['1 two', '1 too']]);
  });

  it('opens the sample logs from the walkthrough, and logs the result', async () => {
    await palette(page, 'Welcome: Open Walkthrough');
    await pick(page, 'Get Started with Approximate Diff');
    await page.locator('.getting-started-step .monaco-button', { hasText: 'Compare Sample Logs' }).click();
    await tab(page, 'good.log ≈ bad.log').waitFor();
    await palette(page, 'Output: Show Output Channels');
    await pick(page, 'Approximate Diff', 'Approximate Diff');
    await page.locator('.view-line', { hasText: /bad\.log:\sSimilarity/ }).waitFor();
    await palette(page, 'View: Toggle Panel Visibility');
  });

  it('exports, but never over a compared file', async () => {
    await compareSelected('new.txt', 'old.txt');
    await exportAs('Masked diff', join(outside, 'out.diff'));
    await notified('Exported to out.diff');
    const diff = '--- new.txt\n+++ old.txt\n@@ -1,3 +1,3 @@\n one\n-2\n+two\n three\n';
    assert.equal(readFileSync(join(outside, 'out.diff'), 'utf8'), diff);
    await exportAs('Patch', join(outside, 'out.patch'));
    await notified('Exported to out.patch');
    assert.equal(readFileSync(join(outside, 'out.patch'), 'utf8'), diff);

    symlinkSync(folder, join(outside, 'link'), 'junction');
    await exportAs('JSON summary', join(outside, 'link', 'old.txt'));
    await notified('It is one of the compared files');
    assert.equal(readFileSync(path('old.txt'), 'utf8'), 'one\ntwo\nthree\n');
  });

  it('keeps markup in a name or a line as text', async () => {
    await openFile(page, 'old.txt');
    await openPicker(page);
    await pick(page, MARKUP_NAME);
    await tab(page, `old.txt ≈ ${MARKUP_NAME}`).waitFor();
    await shown(page, '<b>two</b>');
    appendFileSync(path(MARKUP_NAME), 'four\n');
    await shown(page, `${MARKUP_NAME} has changed on disk. The rows show the text that was compared.`);
    assert.equal(await webview(page).locator('img, b, a[href]').count(), 0);
  });

  it('offers a reload when a file outside the workspace grows, is rotated or is deleted', async () => {
    const live = join(outside, 'live.log');
    await compareSelected('run1.log', 'tail.log');
    appendFileSync(live, 'appended\n');
    await notice(/tail\.log has changed on disk/);
    await pressInRows('End');
    await shown(page, 'line 20000 b');
    await button(page, 'Reload').click();
    await webview(page).getByRole('alert').waitFor({ state: 'detached' });
    await pressInRows('End');
    await shown(page, 'appended');

    renameSync(live, `${live}.1`);
    writeFileSync(live, 'rotated\n');
    await notice(/has changed on disk/);
    rmSync(live);
    await notice(/has been deleted or moved/);
    await pressInRows('Home');
    await shown(page, 'line 2 b');
  });

  it('shows none of the new text of a file that was rewritten in place', async () => {
    await compareSelected('run1.log', 'same-size.log');
    writeFileSync(path('same-size.log'), striped(20_000, ' c'));
    await pressInRows('End');
    await notice(/Some lines can no longer be shown/);
    assert.doesNotMatch(JSON.stringify(await rows(page)), / c"/);
    await button(page, 'Reload').click();
    await webview(page)
      .getByText(/^line \d+ c$/)
      .first()
      .waitFor();
  });

  it('offers a retry after a crash', async () => {
    await compareSelected('new.txt', 'old.txt');
    await crashWorkers(page);
    await notice(/stopped unexpectedly/);
    await button(page, 'Try Again').click();
    await shown(page, 'three');
  });

  it('keeps the place over a swap, and the swap, the place and mask switches over a reload', async () => {
    const hasTopRow = async (cells: string[]) => {
      await shown(page, cells[0].replace(/^\d+ /, ''));
      assert.deepEqual((await rows(page))[0], cells);
    };
    await compareSelected('run1.log', 'run2.log');
    await fromMenu(page, 'Masks');
    await webview(page).getByRole('menuitemcheckbox', { name: /uuids/, checked: false }).click();
    await page.keyboard.press('Escape');
    await shown(page, 'line 2 a');
    await pressInRows('End');
    await shown(page, 'line 20000 a');
    await pressInRows('PageUp');
    await webview(page).getByText('line 20000 a').waitFor({ state: 'detached' });
    const [[left, right]] = await rows(page);

    await palette(page, 'Approximate Diff: Swap');
    await tab(page, 'run2.log ≈ run1.log').waitFor();
    await webview(page).locator('.row > :first-child', { hasText: / b$/ }).first().waitFor();
    await hasTopRow([right, left]);

    await Promise.all([page.waitForEvent('load'), palette(page, 'Developer: Reload Window')]);
    await workbenchReady(page);
    await hasTopRow([right, left]);
    await fromMenu(page, 'Masks');
    await webview(page).getByRole('menuitemcheckbox', { name: /uuids/, checked: true }).waitFor();
  });
});
