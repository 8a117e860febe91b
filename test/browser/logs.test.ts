import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { Random } from '../../src/support/random';
import type { Host } from '../host/host';
import { closeAllEditors } from '../host/probe';
import { openWindow } from '../host/sharedHost';
import { palette, webview } from '../host/workbench';
import { temporaryFolder } from '../project';
import { numberedLines } from '../unit/worker/texts';
import { button, compareFiles, currentChange, rows, shown, fromMenu } from './view';

const NAMES = ['cart', 'user', 'order', 'stock', 'price', 'login', 'search'];
const random = new Random(1);
const anyName = () => NAMES[random.below(NAMES.length)];
const steps = Array.from({ length: 900 }, () => `INFO GET /${anyName()}/${anyName()} status=200`);
const migrations = NAMES.map((name) => `INFO applied the migration of table ${name}`);

const GOOD = steps.toSpliced(20, 0, ...migrations);
const BAD = [...steps.slice(0, 700), ...new Array<string>(150).fill('ERROR no connection to the database, retrying')]
  .toSpliced(300, 0, ...migrations)
  .toSpliced(14, 0, 'DEBUG heartbeat')
  .toSpliced(10, 1, 'WARN pool is nearly exhausted', steps[10].replace('200', '500'));

function log(messages: string[], day: number) {
  const time = (at: number) => new Date(Date.UTC(2026, 2, day, day) + at * 1237).toISOString();
  return messages.map((message, at) => `${time(at)} ${message}\n`).join('');
}

describe('two runs of a service', () => {
  const folder = temporaryFolder();
  const write = (name: string, content: string | Buffer) => writeFileSync(join(folder, name), content);
  const configure = (settings: object) => write('.vscode/settings.json', JSON.stringify(settings));
  let host: Host;
  let page: Page;

  const texts = (selector: string) => webview(page).locator(selector).allTextContents();
  const maskItem = (name: string | RegExp) => webview(page).getByRole('menuitemcheckbox', { name });

  async function compareRuns() {
    await compareFiles(page, 'good.log', 'bad.log');
    await webview(page).locator('.row[aria-current=true]', { hasText: 'no connection' }).first().waitFor();
    await webview(page).locator('.scroller').press('Home');
    await button(page, 'Moved to line').waitFor();
  }

  before(async () => {
    mkdirSync(join(folder, '.vscode'));
    configure({ 'approxDiff.ignoreLines': ['heartbeat'] });
    write('good.log', log(GOOD, 1));
    write('bad.log', log(BAD, 2));
    write('packed.txt.gz', gzipSync(numberedLines(50)));
    write('wide.txt', Buffer.from(`\ufeff${numberedLines(50).replaceAll('\n', '\r\n')}`, 'utf16le'));
    write('slow.txt', `${'a'.repeat(60)}!\n`);
    host = await openWindow({ folder, settings: { 'approxDiff.collapseHeaders': false } });
    page = host.page;
  });
  afterEach(() => closeAllEditors(page));
  after(() => host?.stop());

  it('dims times and ignored lines, and highlights the word that changed', async () => {
    await compareRuns();
    await webview(page).locator('.scroller').press('F7');
    await webview(page).locator('.row[aria-current=true]', { hasText: 'WARN pool' }).waitFor();
    const [inserted, changed] = await currentChange(page);
    assert.match(inserted.join('|'), /^\|11 .* WARN pool/);
    assert.match(changed.join('|'), /^11 2026-03-01.*status=200\|12 2026-03-02.*status=500$/);
    assert.deepEqual(await texts('.differing'), ['200', '500']);
    assert.equal(
      await webview(page)
        .locator('.scroller')
        .evaluate((scroller) => scroller.scrollLeft),
      0,
    );
    assert.match((await texts('.masked'))[0], /^2026-03-01T[\d:.]+Z$/);
    assert.match((await texts('.ignored .line-text')).join(), /^\S+ DEBUG heartbeat$/);
  });

  it('goes from one end of a move to the other and back', async () => {
    await compareRuns();
    await button(page, 'Moved to line 303').click();
    await button(page, 'Moved from line 21').waitFor();
    assert.equal((await texts('.side-b.moved')).length, migrations.length);
    await button(page, 'Moved from line 21').click();
    await button(page, 'Moved to line 303').waitFor();
  });

  it('goes to the first divergence by the menu and by command', async () => {
    await compareRuns();
    for (const go of [() => fromMenu(page, 'Go to First Divergence'), () => palette(page, 'Go to First Divergence')]) {
      await go();
      await webview(page).locator('.row.divergence', { hasText: 'no connection' }).waitFor();
      await webview(page).locator('.scroller').press('Home');
      await button(page, 'Moved to line').waitFor();
    }
  });

  it('switches masks in the menu and keeps the place', async () => {
    await compareRuns();
    await fromMenu(page, 'Go to First Divergence');
    await webview(page).locator('.row.divergence').waitFor();
    const before = await rows(page);

    await fromMenu(page, 'Masks');
    await maskItem('heartbeat').click();
    await shown(page, `${BAD.length} lines`);
    await webview(page).locator('.row.divergence').waitFor();
    assert.deepEqual(await rows(page), before);

    await maskItem('Dates and times').click();
    await shown(page, '0%');
    await webview(page)
      .locator('.row', { hasText: before[20][0].replace(/^\d+ /, '') })
      .waitFor();
    assert.equal(await maskItem('Dates and times').getAttribute('aria-checked'), 'false');
  });

  it('compares gzip with UTF-16, and notes how they differ', async () => {
    await compareFiles(page, 'packed.txt.gz', 'wide.txt');
    await shown(page, 'No differences');
    assert.match(await webview(page).getByRole('note').innerText(), /UTF-16/);
  });

  it('names a pattern that is invalid or runs away, and compares once that is switched off', async () => {
    configure({ 'approxDiff.maskPatterns': ['(open', '(a+)+$'] });
    await compareFiles(page, 'slow.txt', 'good.log');
    const alert = (pattern: string) => webview(page).getByRole('alert').filter({ hasText: pattern }).waitFor();
    await alert('(open');
    await fromMenu(page, 'Masks');
    await maskItem('(open').click();
    await alert('(a+)+$');
    await maskItem('(a+)+$').click();
    await shown(page, 'Exact');
  });
});
