import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { sampleLog } from '../../src/samples/sampleLogs';
import type { Host } from '../host/host';
import { closeAllEditors } from '../host/probe';
import { openWindow } from '../host/sharedHost';
import { webview } from '../host/workbench';
import { temporaryFolder } from '../project';
import { compareFiles, currentChange, shown, fromMenu } from './view';

const MARKUP = 'ERROR <img src=x onerror=alert(1)>';
const ERROR_COUNT = 3000;
const MAX_TAB_STOPS = 14;

describe('Messages', () => {
  const folder = temporaryFolder();
  const write = (name: string, lines: string[]) => writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
  let host: Host;
  let page: Page;

  const tabNamed = (name: string) => webview(page).getByRole('tab', { name });
  const options = () => webview(page).getByRole('option');
  const selected = (hasText: string) => webview(page).getByRole('option', { selected: true }).filter({ hasText });

  before(async () => {
    const steps = Array.from({ length: 1000 }, (_, step) => `step ${step}`);
    const exits = Array.from({ length: ERROR_COUNT }, (_, code) => `exit code ${code + 1}`);
    write('calm.log', ['cache warmed', ...steps]);
    write('rough.log', [...steps.slice(0, 700), MARKUP, ...steps.slice(700)]);
    write('flood.log', ['cache warmed', ...steps, ...exits]);
    for (const name of ['good', 'bad'] as const) writeFileSync(join(folder, `${name}.log`), sampleLog(name));
    host = await openWindow({ folder });
    page = host.page;
  });
  afterEach(() => closeAllEditors(page));
  after(() => host?.stop());

  it('lists an error first, as text, and jumps to its line', async () => {
    await compareFiles(page, 'calm.log', 'rough.log');
    await tabNamed('Messages').click();
    await shown(page, '2 messages differ, including 1 new error. 1 new, 1 gone');
    assert.deepEqual(await options().locator('.message-template').allInnerTexts(), [MARKUP, 'cache warmed']);

    await options().first().click();
    await webview(page).locator('.row', { hasText: MARKUP }).waitFor();
    assert.deepEqual(await currentChange(page), [['', `701 ${MARKUP}`]]);
  });

  it('works by keyboard, and draws only a screenful of a long list', async () => {
    await compareFiles(page, 'calm.log', 'flood.log');
    await tabNamed('Messages').waitFor();
    await tabNamed('Lines').press('ArrowRight');
    await selected('exit code 1').waitFor();
    // The header's tools, the headline and the filter come before the list.
    const focusedList = webview(page).locator('[role=listbox]:focus');
    for (let stops = 0; stops < MAX_TAB_STOPS && !(await focusedList.count()); stops++)
      await page.keyboard.press('Tab');
    for (const key of ['End', 'ArrowUp']) await page.keyboard.press(key);
    await selected(`exit code ${ERROR_COUNT - 1}`).waitFor();
    assert.ok((await options().count()) < 100);

    await page.keyboard.press('Enter');
    await webview(page)
      .locator('.row', { hasText: `exit code ${ERROR_COUNT - 1}` })
      .waitFor();
  });

  it('is computed again when the masks change', async () => {
    await compareFiles(page, 'calm.log', 'flood.log');
    await tabNamed('Messages').click();
    await shown(page, /^3,000 messages differ, including 3,000 new errors/);
    await fromMenu(page, 'Masks');
    await webview(page).getByRole('menuitemcheckbox', { name: 'All numbers' }).click();
    await shown(page, /^1 message differs/);
  });

  it('shows the outage at the top for the sample logs', async () => {
    await compareFiles(page, 'good.log', 'bad.log');
    await tabNamed('Messages').click();
    await options().first().waitFor();
    assert.match(await options().first().innerText(), /Only in B.*ERROR/s);
  });
});
