import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Host } from '../host/host';
import { openWindow } from '../host/sharedHost';
import { webview } from '../host/workbench';
import { temporaryFolder } from '../project';
import { numberedLines } from '../unit/worker/texts';
import { button, compareFiles, shown } from './view';

describe('find', () => {
  const folder = temporaryFolder();
  let host: Host;
  let page: Page;

  const field = () => webview(page).getByRole('textbox', { name: 'Find' });
  const current = (side: string, text: string) =>
    webview(page).locator(`.side-${side}:has(.found.current)`, { hasText: text });
  const write = (name: string, inserted: Record<number, string>) =>
    writeFileSync(
      join(folder, name),
      numberedLines(50_000, (line, number) => (inserted[number] ? [line, inserted[number]] : [line])),
    );

  before(async () => {
    write('old.txt', { 5: 'first change', 20_000: 'a Needle (old)', 30_000: `${'a'.repeat(60)}!` });
    write('new.txt', { 10_000: 'a needle early', 40_000: `${'wide '.repeat(100)}needle late` });
    host = await openWindow({ folder });
    page = host.page;
    await compareFiles(page, 'old.txt', 'new.txt');
    await shown(page, 'Exact');
  });
  beforeEach(async () => {
    await webview(page).locator('.scroller').press('Home');
    await page.keyboard.press('ControlOrMeta+f');
    await field().waitFor();
  });
  afterEach(async () => {
    await field().fill('');
    await field().press('Escape');
    await field().waitFor({ state: 'detached' });
  });
  after(() => host?.stop());

  it('steps through both sides in row order, wraps round, and scrolls sideways to a match', async () => {
    await page.keyboard.type('needle');
    await shown(page, '1 of 3');
    await current('b', 'early').waitFor();
    await page.keyboard.press('Enter');
    await current('a', '(old)').waitFor();
    await page.keyboard.press('Enter');
    await shown(page, '3 of 3');
    const mark = await current('b', 'late').locator('.found').boundingBox();
    const frame = await current('b', 'late').boundingBox();
    assert.ok(mark && frame && mark.x > frame.x && mark.x + mark.width < frame.x + frame.width);
    await page.keyboard.press('Enter');
    await shown(page, '1 of 3');
    await page.keyboard.press('Shift+Enter');
    await shown(page, '3 of 3');
  });

  it('matches case when asked, and takes text literally', async () => {
    await field().fill('Needle');
    await shown(page, '1 of 3');
    await button(page, 'Match Case').click();
    await shown(page, '1 of 1');
    await field().press('Alt+c');
    await shown(page, '2 of 3');
    await field().fill('(old');
    await shown(page, '1 of 1');
    await field().fill('n.edle');
    await shown(page, 'No results');
  });

  it('names a regular expression that is invalid or runs away, and then goes on', async () => {
    await button(page, 'Use Regular Expression').click();
    for (const pattern of ['(old', '(a+)+$']) {
      await field().fill(pattern);
      await webview(page).getByRole('alert').filter({ hasText: pattern }).waitFor();
    }
    await field().fill('^line 4999\\d$');
    await shown(page, '1 of 20');
    await button(page, 'Use Regular Expression').click();
  });
});
