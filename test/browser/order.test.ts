import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Host } from '../host/host';
import { openWindow } from '../host/sharedHost';
import { notifications, openFile, palette, pick, quickPickRows } from '../host/workbench';
import { temporaryFolder } from '../project';

const entry = (second: number, text: string) => `${new Date(Date.UTC(2026, 2, 1, 0, 0, second)).toISOString()} ${text}`;

describe('Check log order', () => {
  const folder = temporaryFolder();
  let host: Host;

  const cursorAt = (line: number) => host.page.locator('.statusbar').getByText(`Ln ${line}, Col 1`).waitFor();
  const notified = (hasText: string) => notifications(host.page).filter({ hasText });

  function writeLog(name: string, length: number, strays: number[], text: string) {
    const lineAt = (line: number) => (strays.includes(line) ? entry(0, 'WARN $(bug) late') : entry(line, text));
    writeFileSync(join(folder, name), Array.from({ length }, (_, index) => `${lineAt(index + 1)}\n`).join(''));
  }

  before(async () => {
    writeLog('small.log', 500, [120, 300, 301], 'INFO request served');
    writeLog('huge.log', 300_000, [250_000], 'INFO request served '.repeat(8));
    const member = gzipSync(`${entry(0, 'INFO tick')}\n`.repeat(500_000));
    writeFileSync(join(folder, 'endless.log.gz'), Buffer.concat(Array(100).fill(member)));
    host = await openWindow({ folder });
  });
  after(() => host?.stop());

  it('lists the offending lines of unsaved text, and jumps to them', async () => {
    const { page } = host;
    await openFile(page, 'small.log');
    await page.locator('.view-line').first().click();
    await page.keyboard.press('Home');
    await page.keyboard.insertText('banner\n');
    await palette(page, 'Check log order');
    await page.getByText('small.log: 3 of 500 lines out of time order. Skipped 1 line with no time.').waitFor();
    const rows = await quickPickRows(page).allInnerTexts();
    assert.equal(rows.length, 2);
    assert.match(rows[0], /^Line 121.*WARN \$\(bug\) late/s);
    await cursorAt(121);

    await pick(page, 'Lines 301–302');
    await cursorAt(301);
    await notified('3 of 500').getByRole('button', { name: 'Show Lines' }).click();
    await pick(page, 'Line 121');
    await cursorAt(121);
  });

  it('jumps in a file over 50 MB', async () => {
    const { page } = host;
    await openFile(page, 'huge.log');
    await page
      .getByRole('button', { name: 'Open Anyway' })
      .or(page.locator('.view-line', { hasText: /served.INFO/ }))
      .first()
      .click();
    await page
      .locator('.view-line', { hasText: /served.INFO/ })
      .first()
      .waitFor();
    await palette(page, 'Check log order');
    await pick(page, 'Line 250,000');
    await cursorAt(250_000);
  });

  it('can be cancelled', async () => {
    await openFile(host.page, 'endless.log.gz');
    await palette(host.page, 'Check log order');
    const progress = notified('Checking the order of endless.log.gz');
    await progress.getByRole('button', { name: 'Cancel' }).click();
    await progress.waitFor({ state: 'detached' });
    assert.equal(await notified('endless').or(notified('closed')).count(), 0);
  });
});
