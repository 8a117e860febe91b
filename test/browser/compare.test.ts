import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Host } from '../host/host';
import { closeAllEditors } from '../host/probe';
import { openWindow } from '../host/sharedHost';
import { decorations, openFile, palette, pick, quickPickRows, statusBarItem, tab, webview } from '../host/workbench';
import { temporaryFolder } from '../project';
import { numberedLines } from '../unit/worker/texts';
import { button, compareFiles, currentChange, openPicker, rows, shown } from './view';

const MARKUP = '<img src=x onerror=alert(1)>';
const EDITS: Record<number, string[]> = { 200: [MARKUP], 500: [], 800: ['line 800', 'added'] };

describe('Approximate diff with…', () => {
  const folder = temporaryFolder();
  const write = (name: string, content: string | Buffer) => writeFileSync(join(folder, name), content);
  let host: Host;
  let page: Page;

  const statusShows = (text: RegExp) => statusBarItem(page, 'similarity').filter({ hasText: text }).waitFor();

  before(async () => {
    write('old.txt', numberedLines(1000));
    write(
      'new.txt',
      numberedLines(1000, (line, number) => EDITS[number] ?? [line]),
    );
    write('draft.txt', 'one\ntwo\nthree\n');
    write('image.bin', Buffer.alloc(4096));
    const padded = (line: string) => [line.padEnd(100, '.')];
    write('huge1.log', numberedLines(600_000, padded));
    write(
      'huge2.log',
      numberedLines(600_000, (line, number) => (number === 555_555 ? ['failed'] : padded(line))),
    );
    host = await openWindow({ folder, settings: { 'files.autoSave': 'off' } });
    page = host.page;
  });
  afterEach(() => closeAllEditors(page));
  after(() => host?.stop());

  it('offers open tabs, the files beside it, Browse…, the clipboard and the saved copy, in that order', async () => {
    await openFile(page, 'new.txt');
    await openFile(page, 'old.txt');
    await openPicker(page);
    await quickPickRows(page).filter({ hasText: 'Saved copy' }).waitFor();
    const labels = await quickPickRows(page).locator('.label-name').allInnerTexts();
    assert.deepEqual(labels.slice(0, 2), ['new.txt', 'draft.txt']);
    assert.deepEqual(labels.slice(-3), ['Browse…', 'Clipboard', 'Saved copy']);

    await pick(page, 'Browse…');
    await quickPickRows(page)
      .locator('.label-name', { hasText: /^\.\.$/ })
      .waitFor();
    await pick(page, 'draft.txt');
    await shown(page, 'three');
  });

  it('starts at the first change and steps through the others', async () => {
    await compareFiles(page, 'old.txt', 'new.txt');
    await shown(page, 'Change 1 of 3');
    assert.deepEqual(await currentChange(page), [['200 line 200', `200 ${MARKUP}`]]);
    await statusShows(/^\s*99\.8%/);

    await page.keyboard.press('Alt+F5');
    await shown(page, 'Change 2 of 3');
    assert.deepEqual(await currentChange(page), [['500 line 500', '']]);
    await page.keyboard.press('Shift+Alt+F5');
    await page.keyboard.press('Shift+Alt+F5');
    await shown(page, 'Change 3 of 3');
    assert.deepEqual(await currentChange(page), [['', '800 added']]);
  });

  it('scrolls with keys, the wheel and the scrollbar', async () => {
    await compareFiles(page, 'old.txt', 'new.txt');
    await shown(page, 'Change 1 of 3');
    await page.keyboard.press('End');
    await shown(page, 'line 1000');
    await page.keyboard.press('Home');
    await shown(page, 'line 1');

    await webview(page).locator('.scroller').hover();
    await page.mouse.wheel(0, 1000);
    await shown(page, 'line 70');

    const scrollbar = webview(page).locator('.scrollbar.vertical');
    await scrollbar.locator('.scrollbar-thumb').dragTo(scrollbar);
    await shown(page, 'line 500');
  });

  it('marks changed lines in the editor for as long as the comparison is open', async () => {
    await compareFiles(page, 'draft.txt', 'old.txt');
    await shown(page, 'Exact');
    await tab(page, /^draft.txt$/).click();
    await decorations(page).nth(2).waitFor();
    assert.equal(await decorations(page).count(), 3);

    await statusBarItem(page, 'similarity').click();
    await shown(page, 'Exact');
    await palette(page, 'View: Close Editor');
    await decorations(page).first().waitFor({ state: 'detached' });
    await statusBarItem(page, 'similarity').waitFor({ state: 'hidden' });
  });

  it('compares unsaved text with its saved copy, and again after more typing', async () => {
    await openFile(page, 'draft.txt');
    await page.locator('.view-line').first().click();
    await page.keyboard.type(' more');
    await openPicker(page);
    await pick(page, 'Saved copy');
    await shown(page, 'Change 1 of 1');
    assert.deepEqual(await currentChange(page), [['1 one', '1 one more']]);

    await tab(page, /^draft.txt$/).click();
    await page.locator('.view-line').first().click();
    await page.keyboard.type('!');
    await tab(page, '≈').click();
    await shown(page, 'draft.txt has changed since it was compared.');
    await button(page, 'Compare Again').click();
    await shown(page, 'one more!');
    await tab(page, /^draft.txt$/).click();
    await palette(page, 'File: Revert File');
  });

  it('compares with the clipboard', async () => {
    await openFile(page, 'draft.txt');
    await page.evaluate(`navigator.clipboard.writeText('one\\n2\\nthree\\n')`);
    await openPicker(page);
    await pick(page, 'Clipboard');
    await shown(page, 'Change 1 of 1');
    assert.deepEqual(await currentChange(page), [['2 two', '2 2']]);
  });

  it('compares a tab of more than 50 MB', async () => {
    await compareFiles(page, 'huge1.log', 'huge2.log');
    await shown(page, 'failed');
    assert.deepEqual(await currentChange(page), [[`555555 ${'line 555555'.padEnd(100, '.')}`, '555555 failed']]);
    assert.ok((await rows(page)).length < 100);
  });

  it('says why a file cannot be compared, and tries again', async () => {
    await compareFiles(page, 'draft.txt', 'image.bin');
    await shown(page, /image\.bin.*binary/);
    write('image.bin', 'one\ntwo\nthree\n');
    await button(page, 'Try Again').click();
    await shown(page, 'No differences');
  });
});
