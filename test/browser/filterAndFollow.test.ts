import assert from 'node:assert/strict';
import { appendFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Host } from '../host/host';
import { closeAllEditors, invokeChatTool } from '../host/probe';
import { openWindow } from '../host/sharedHost';
import { notifications, palette, webview } from '../host/workbench';
import { temporaryFolder } from '../project';
import { buildLog, CAUSE } from '../unit/logs/buildLog';
import { NOUNS, times } from '../unit/logs/runs';
import { button, compareFiles, fromMenu, rows, shown } from './view';

const RUN = times(12_000, (at) => `INFO stored the ${NOUNS[at % NOUNS.length]} in slot ${at}`);

describe('the filter, Copy New Lines, the chat tool and Follow', () => {
  const folder = temporaryFolder();
  const path = (name: string) => join(folder, name);
  const stamped = (day: number, lines: string[]) => lines.map((line) => `2026-03-0${day} 10:00:00 ${line}\n`).join('');
  let host: Host;
  let page: Page;

  const inView = (selector: string, hasText?: string | RegExp) => webview(page).locator(selector, { hasText });
  const field = (name: string) => webview(page).getByRole('textbox', { name });
  const linesOfB = async () => (await rows(page)).map((cells) => cells[1]);

  before(async () => {
    writeFileSync(path('passed.log'), buildLog(false));
    writeFileSync(path('failed.log'), buildLog(true));
    writeFileSync(path('yesterday.log'), stamped(1, RUN));
    writeFileSync(path('today.log'), stamped(2, RUN.slice(0, 8000)));
    host = await openWindow({ folder });
    page = host.page;
    await compareFiles(page, 'passed.log', 'failed.log');
    await button(page, CAUSE).waitFor();
  });
  after(() => host?.stop());

  it('filters by a text and by a regular expression, and shows all again on Escape', async () => {
    await palette(page, 'Filter Lines');
    await inView('.filter-bar input:focus').waitFor();
    await page.keyboard.type('DATABASE');
    await shown(page, '2 rows');
    assert.deepEqual(await linesOfB(), ['58 [INFO] Starting the database', '59 [INFO] The database is ready']);

    await inView('.filter-bar').getByRole('button', { name: 'Use Regular Expression' }).click();
    await field('Show only lines with').fill('java:\\d\\d\\)');
    await shown(page, '3 rows');
    await field('Show only lines with').fill('(');
    await inView('.filter-bar [role=alert]').waitFor();
    await field('Show only lines with').fill('');
    await page.keyboard.press('Escape');
    await inView('.scroller:focus').waitFor();
    await inView('.row', 'Running CheckoutTest').waitFor();
  });

  it('filters by a span of time', async () => {
    await button(page, 'Filter Lines').click();
    await field('Show only lines with').fill('database');
    await field('From time').fill('08:03');
    await shown(page, '1 row');
    assert.deepEqual(await linesOfB(), ['59 [INFO] The database is ready']);
    await field('To time').fill('soon');
    await inView('.filter-bar [role=alert]', 'soon').waitFor();
    await button(page, 'Show All Rows').click();
  });

  it('copies the new lines alone', async () => {
    await fromMenu(page, 'Copy New Lines');
    await notifications(page)
      .or(page.locator('.statusbar'))
      .getByText(/Copied/)
      .waitFor();
    const lines = buildLog(true).split('\n');
    const isNew = (line: string) => /Runner|\[.*ERROR|\tat |Caused by|FAILURE/.test(line);
    const copied = await page.evaluate<string>('navigator.clipboard.readText()');
    assert.deepEqual(copied.trimEnd().split('\n'), lines.filter(isNew));
  });

  it('lets the chat tool read outside the workspace only after asking, also through a link', async () => {
    const outside = temporaryFolder();
    writeFileSync(join(outside, 'other.log'), buildLog(true));
    symlinkSync(outside, path('elsewhere'), 'junction');
    const question = page.getByRole('dialog').filter({ hasText: 'Read files outside the workspace?' });
    const told = (text: RegExp) => notifications(page).getByText(text).waitFor();

    await invokeChatTool(page, 'passed.log', 'failed.log');
    await told(/answered with \d+ characters for failed\.log/);
    await invokeChatTool(page, 'passed.log', 'elsewhere/other.log');
    await question.getByRole('button', { name: 'Cancel' }).click();
    await told(/was refused for elsewhere/);
    await invokeChatTool(page, 'passed.log', join(outside, 'other.log'));
    await question.getByRole('button', { name: 'Yes' }).click();
    await told(/answered with \d+ characters for .*other\.log/);
  });

  it("follows B's end, calls nothing gone that B has not reached, and names an error as it arrives", async () => {
    await closeAllEditors(page);
    await compareFiles(page, 'yesterday.log', 'today.log');
    await inView('.side-a .side-unmatched').waitFor();
    await fromMenu(page, 'Follow');
    await shown(page, '12,000 lines, 4,000 not reached yet');
    await shown(page, 'No differences so far');

    appendFileSync(path('today.log'), stamped(2, RUN.slice(8000, 9000)));
    await shown(page, '12,000 lines, 3,000 not reached yet');
    await inView('.side-b', RUN[8999]).waitFor();

    appendFileSync(path('today.log'), stamped(2, ['ERROR the disk is full']));
    await inView('.headline[role=status]', 'Line 9001: ERROR the disk is full').waitFor();
    await inView('.cause', 'the disk is full').waitFor();
    assert.equal(await inView('.headline-bar .link-button').innerText(), '1 new');

    await button(page, 'Following').click();
    await inView('.side-a .side-unmatched').waitFor();
  });
});
