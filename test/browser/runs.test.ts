import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { constants, gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import type { Host } from '../host/host';
import { chooseFromContextMenu, explorerItem } from '../host/menus';
import { openWindow } from '../host/sharedHost';
import { palette, pick, quickPickRows, tab, webview } from '../host/workbench';
import { folderWith } from '../unit/cli/approxdiff';
import { buildLog, CAUSE } from '../unit/logs/buildLog';
import { button, shown, fromMenu } from './view';

const BAD_LINES = buildLog(true).split(/(?<=\n)/);

describe('runs', () => {
  const { run, path } = folderWith({
    ...{
      'good/1_test.log': buildLog(false),
      'good/lint.log': 'clean\n',
      'bad/2_test.log': buildLog(true),
      'bad/lint.log': 'clean\n',
    },
    ...{
      'monday/app.log': buildLog(false),
      'monday/live.log.gz': gzipSync('started\n'),
      'tuesday/app.log.1.gz': gzipSync(BAD_LINES.slice(0, 30).join('')),
      'tuesday/app.log': BAD_LINES.slice(30).join(''),
      'tuesday/live.log.gz': gzipSync('started\n', { finishFlush: constants.Z_SYNC_FLUSH }),
      'tuesday/scratch.tmp': 'x\n',
    },
    ...{ 'west.log': buildLog(false).replace('east', 'west'), 'east.log': buildLog(false), 'notes.txt': 'other\n' },
  });
  let host: Host;
  let page: Page;

  before(async () => {
    run('tar', ['-czf', 'bad.tgz', '-C', 'bad', '.']);
    host = await openWindow({ folder: path(''), settings: { 'approxDiff.exclude': ['*.tmp'] } });
    page = host.page;
  });
  after(() => host?.stop());

  it('lists a folder against an archive in a tree, whose items open comparisons that take more good runs', async () => {
    await chooseFromContextMenu(explorerItem(page, 'good'), 'Approximate diff with…');
    await pick(page, 'bad.tgz');
    const items = page.getByRole('tree', { name: 'Compared Runs' }).getByRole('treeitem');
    await items.nth(2).waitFor();
    assert.match(
      (await items.allTextContents()).join('|'),
      /^good ≈ bad.tgz1 of 2 files differs, 1 with new errors, 1 with masked values of note\|1_test.log → 2_test.log1 new error · \d+% · 2 values\|lint.log100%$/,
    );

    await items.nth(1).click();
    await tab(page, '1_test.log ≈ bad.tgz/2_test.log').waitFor();
    await webview(page).locator('.cause', { hasText: CAUSE }).waitFor();
    await button(page, '3 new · 3 gone').waitFor();
    await fromMenu(page, 'Add a good run');
    await pick(page, 'west.log', 'west.log');
    await shown(page, 'Also good: west.log');
    await button(page, '2 new').waitFor();
  });

  it('lets a good run be removed that cannot be read', async () => {
    await fromMenu(page, 'Add a good run');
    await pick(page, 'bad.tgz', 'bad.tgz');
    await webview(page).getByRole('alert').filter({ hasText: 'bad.tgz: is an archive' }).waitFor();
    await fromMenu(page, 'Remove bad.tgz');
    await button(page, '2 new').waitFor();
  });

  it('compares the runs again, swaps them, and closes them', async () => {
    const tree = page.getByRole('tree', { name: 'Compared Runs' });
    const runs = tree.getByRole('treeitem').first();
    writeFileSync(path('good/lint.log'), 'dirty\n');
    await runs.hover();
    await runs.getByRole('button', { name: 'Compare Again' }).click();
    await tree.getByText('2 of 2 files differ').waitFor();
    await runs.hover();
    await runs.getByRole('button', { name: 'Swap Sides' }).click();
    await tree.getByText('2_test.log → 1_test.log').waitFor();
    await runs.filter({ hasText: 'bad.tgz ≈ good' }).hover();
    await runs.getByRole('button', { name: 'Close' }).click();
    await tree.waitFor({ state: 'detached' });
  });

  it('takes a rotated log for one, and lists what is cut off or excluded', async () => {
    await chooseFromContextMenu(explorerItem(page, 'monday'), 'Approximate diff with…');
    await pick(page, 'tuesday');
    const tree = page.getByRole('tree', { name: 'Compared Runs' });
    await tree.getByText('1 not read in full; 1 excluded').waitFor();
    await tree.getByText('app.log → app.log (2 parts)').click();
    await webview(page).locator('.cause', { hasText: CAUSE }).waitFor();
    await tree.getByText('live.log.gz').click();
    await shown(page, 'No differences in what was read');
  });

  it('starts from the main command too', async () => {
    await palette(page, 'Approximate diff with…');
    await pick(page, 'Two folders…');
    await quickPickRows(page)
      .locator('.label-name', { hasText: /^\.\.$/ })
      .waitFor();
    await page.locator('.quick-input-box input').fill(path('bad'));
    // The dialog drops a click while it lists a folder.
    const accept = page.locator('.quick-input-widget').getByRole('button', { name: 'Compare', exact: true });
    while (await accept.isVisible()) await accept.click({ delay: 300, timeout: 3000 }).catch(() => undefined);
    await page.locator('.quick-input-title', { hasText: 'Compare bad with…' }).waitFor();
    await pick(page, 'good');
    await page.getByRole('tree', { name: 'Compared Runs' }).getByText('bad ≈ good').waitFor();
  });

  it('finds the most similar file, and opens it on the left', async () => {
    await chooseFromContextMenu(explorerItem(page, 'west.log'), 'Find the most similar file…');
    await pick(page, 'The files in its folder');
    await page.locator('.quick-input-title', { hasText: 'Most similar to west.log' }).waitFor();
    assert.deepEqual(await quickPickRows(page).locator('.label-name').allInnerTexts(), ['east.log', 'notes.txt']);
    await pick(page, 'east.log');
    await tab(page, 'east.log ≈ west.log').waitFor();
  });
});
