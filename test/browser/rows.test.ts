import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import type { Host } from '../host/host';
import { closeAllEditors } from '../host/probe';
import { openWindow } from '../host/sharedHost';
import { notifications, palette, tab, webview, workbenchReady } from '../host/workbench';
import { temporaryFolder } from '../project';
import { numberedLines } from '../unit/worker/texts';
import { button, compareFiles, copied, currentChange, rows, shown, fromMenu } from './view';

const LONG_LINE = `long ${'x'.repeat(5000)} end`;
const EDITS: Record<number, string[]> = { 200: ['line 200 changed'], 205: [LONG_LINE], 800: [] };
const NEW_TEXT = numberedLines(1000, (line, number) => EDITS[number] ?? [line]);

describe('The rows', () => {
  const folder = temporaryFolder();
  const write = (name: string, content: string | Buffer) => writeFileSync(join(folder, name), content);
  let host: Host;
  let page: Page;

  const line = (side: string, number: number) => webview(page).locator(`[data-line-${side}="${number - 1}"]`);
  const topOf = async (side: string, number: number) => (await line(side, number).boundingBox())?.y;
  const warns = (text: string) => notifications(page).filter({ hasText: text }).waitFor();

  async function compare(second = 'new.txt') {
    await compareFiles(page, 'old.txt', second);
    await shown(page, /^Change 1 of/);
  }

  async function goToLine(input: string) {
    await page.keyboard.press('Control+g');
    await page.locator('.quick-input-title', { hasText: 'Go to Line' }).waitFor();
    await page.locator('.quick-input-box input').fill(input);
    await page.keyboard.press('Enter');
  }

  before(async () => {
    write('old.txt', numberedLines(1000));
    write('new.txt', NEW_TEXT);
    write('packed.gz', gzipSync(NEW_TEXT));
    write(
      'wide.txt',
      numberedLines(1000, (text) => [text.padEnd(11_000, '.')]),
    );
    host = await openWindow({ folder, settings: { 'diffEditor.hideUnchangedRegions.revealLineCount': 5 } });
    page = host.page;
  });
  afterEach(() => closeAllEditors(page));
  after(() => host?.stop());

  it('switches to inline and back, and keeps the place', async () => {
    await compare();
    const top = await topOf('a', 200);
    await fromMenu(page, 'Inline View');
    await webview(page).getByRole('table', { name: 'inline' }).waitFor();
    assert.deepEqual(await currentChange(page), [['200  line 200'], [' 200 line 200 changed']]);
    assert.equal(await topOf('a', 200), top);
    await palette(page, 'Approximate Diff: Toggle Inline View');
    await webview(page).getByRole('table', { name: 'side by side' }).waitFor();
    assert.equal(await topOf('a', 200), top);
  });

  it('folds unchanged lines, and opens them by steps, whole, or for a jump', async () => {
    await compare();
    await fromMenu(page, 'Collapse Unchanged Regions');
    await shown(page, '196 hidden lines');
    await button(page, 'Show 5 more lines from the bottom').first().click();
    await shown(page, '191 hidden lines');
    await shown(page, 'line 192');

    await goToLine('a500');
    await line('a', 500).waitFor();
    assert.deepEqual(await currentChange(page), [['500 line 500', '500 line 500']]);
    await button(page, '286 hidden lines').click();
    await shown(page, 'line 511');
  });

  it('comes back to the same line after folding it away', async () => {
    await compare();
    await goToLine('400');
    const top = await topOf('b', 400);
    await fromMenu(page, 'Collapse Unchanged Regions');
    await line('b', 400).waitFor({ state: 'detached' });
    await fromMenu(page, 'Collapse Unchanged Regions');
    assert.equal(await topOf('b', 400), top);
  });

  it('comes back from a reload with its layout, at a line that was found in a fold', async () => {
    await compare();
    await fromMenu(page, 'Inline View');
    await fromMenu(page, 'Collapse Unchanged Regions');
    await goToLine('400');
    await line('b', 400).waitFor();
    await Promise.all([page.waitForEvent('load'), palette(page, 'Developer: Reload Window')]);
    await workbenchReady(page);
    await webview(page).getByRole('table', { name: 'inline' }).waitFor();
    await line('b', 400).waitFor();
    await shown(page, /hidden lines$/);
  });

  it('copies a word, a drag, and whole unclipped lines across pages', async () => {
    await compare();
    const text = (number: number) => line('b', number).locator('.line-text');
    const start = { position: { x: 1, y: 5 } };
    await text(200).getByText('changed').dblclick();
    assert.equal(await copied(page), 'changed');
    await text(201).dragTo(line('b', 203), { sourcePosition: start.position });
    assert.equal(await copied(page), 'line 201\nline 202\nline 203');

    await webview(page).getByRole('img', { name: 'line clipped' }).waitFor({ state: 'attached' });
    await text(204).click(start);
    await page.keyboard.press('End');
    await line('b', 999)
      .locator('.line-number')
      .click({ modifiers: ['Shift'] });
    assert.equal(await copied(page), NEW_TEXT.slice(NEW_TEXT.indexOf('line 204')));
  });

  it('says so when a selection is too large to copy', async () => {
    await compare('wide.txt');
    await line('b', 3).click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+c');
    await warns('Nothing was copied. The selection is larger than 10 MB.');
  });

  it('scrolls sideways to the mark of a clipped line', async () => {
    await compare();
    await line('b', 205).hover();
    await page.mouse.wheel(100_000, 0);
    await webview(page).getByRole('img', { name: 'line clipped' }).hover();
    assert.ok((await rows(page)).flat().every((cell) => cell.length < LONG_LINE.length / 2));
  });

  it('opens a line in the editor, or says why not', async () => {
    await compare('packed.gz');
    await line('b', 202).click();
    await page.keyboard.press('Enter');
    await warns('Cannot open line 202 of packed.gz.');

    await line('a', 203).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Open Line in Editor' }).hover();
    await page.keyboard.press('Enter');
    await tab(page, /^old.txt$/)
      .and(page.locator('.active'))
      .waitFor();
    await page.locator('.statusbar').getByText('Ln 203, Col 1').waitFor();
  });
});
