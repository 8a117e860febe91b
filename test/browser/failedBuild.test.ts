import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { WINDOW_SIZE } from '../host/browser';
import type { Host } from '../host/host';
import { chooseFromContextMenu, contextMenuItem } from '../host/menus';
import { openWindow } from '../host/sharedHost';
import { notifications, palette, tab, webview, workbenchReady } from '../host/workbench';
import { temporaryFolder } from '../project';
import { buildLog, CAUSE } from '../unit/logs/buildLog';
import { button, compareFiles, copied, shown, fromMenu } from './view';

const HEADER_LENGTH = '08:00:00.000 '.length;

// One comparison serves all of these, as a reader would use it.
describe('a failed build', () => {
  const folder = temporaryFolder();
  let host: Host;
  let page: Page;

  const inView = (selector: string, hasText?: string | RegExp) => webview(page).locator(selector, { hasText });
  const tabNamed = (name: string) => webview(page).getByRole('tab', { name });
  const isAt = (text: string) => inView('.row[aria-current=true]', text).waitFor();
  const press = (key: string) => inView('.scroller').press(key);
  const offered = (name: string) => notifications(page).getByRole('button', { name }).last();

  /** The boxes of a line's text and of the frame that clips it. */
  const isWhollyInSight = (text: string) =>
    inView('.side-b .line-text', text).evaluate((line) => {
      const frame = line.parentElement?.getBoundingClientRect();
      const boxes = [...line.children].flatMap((piece) => [...piece.getClientRects()]);
      return boxes.every(({ left, right }) => frame && left >= frame.left - 1 && right <= frame.right + 10);
    });

  before(async () => {
    writeFileSync(join(folder, 'passed.log'), buildLog(false));
    writeFileSync(join(folder, 'failed.log'), buildLog(true));
    host = await openWindow({ folder });
    page = host.page;
    await compareFiles(page, 'passed.log', 'failed.log');
  });
  after(() => host?.stop());

  it('opens at the whole cause, in colour', async () => {
    await isAt(`[ERROR] ${CAUSE}`);
    assert.ok(await isWhollyInSight(CAUSE));
    const colours = await inView('.cause .piece', /^ERROR$/).evaluate((word) => {
      const { color } = getComputedStyle(word);
      word.style.color = 'var(--vscode-terminal-ansiRed)';
      return [color, getComputedStyle(word).color, getComputedStyle(word.parentElement ?? word).color];
    });
    assert.ok(colours[0] === colours[1] && colours[0] !== colours[2], colours.join());
    await button(page, `Line 78: [ERROR] ${CAUSE}`).click();
    await isAt(CAUSE);
  });

  it('steps by F7, through new lines alone if asked, and tells a screen reader', async () => {
    await fromMenu(page, 'New Lines Only');
    await shown(page, 'New block 2 of 3');
    await press('Shift+F7');
    await shown(page, 'New block 1 of 3');
    await press('F7');
    await shown(page, 'New block 2 of 3');
    await inView('[aria-live].spoken', `new error, B 78: [ERROR] ${CAUSE}.`).waitFor({ state: 'attached' });
    await fromMenu(page, 'New Lines Only');
  });

  it('selects with Shift and the arrows, and copies the colour codes too', async () => {
    await inView('.side-b .line-text', CAUSE).click({ position: { x: 1, y: 5 } });
    await page.keyboard.press('Shift+ArrowDown');
    await page.keyboard.press('Shift+ArrowRight');
    assert.equal(
      await copied(page),
      `${buildLog(true).split('\n').slice(77, 79).join('\n').slice(HEADER_LENGTH).split('at shop')[0]}`,
    );
  });

  it('shows headers, wraps by Alt+Z, and turns inline when it is narrow', async () => {
    await fromMenu(page, 'Collapse Masked Headers');
    await inView('.line-text', /^08:[\d:.]+ \[INFO\] Running CheckoutTest$/)
      .first()
      .waitFor();
    assert.ok(!(await isWhollyInSight('CheckoutTest.java')));
    await press('Alt+z');
    await inView('.scroller.wrapped').waitFor();
    assert.ok(await isWhollyInSight('CheckoutTest.java'));
    await press('Alt+z');
    await fromMenu(page, 'Collapse Masked Headers');

    await page.setViewportSize({ ...WINDOW_SIZE, width: 1000 });
    await webview(page).getByRole('table', { name: 'inline' }).waitFor();
    await page.setViewportSize(WINDOW_SIZE);
    await webview(page).getByRole('table', { name: 'side by side' }).waitFor();
  });

  it('filters the messages, and unfolds a trace', async () => {
    await tabNamed('Messages').click();
    await webview(page).getByRole('textbox', { name: 'Filter messages' }).fill('gateway.java');
    await shown(page, 'Showing 1');
    await button(page, '5 more lines').click();
    await inView('.message-trace', 'Socket.java:966').waitFor();
    await button(page, 'Show Errors').click();
    await shown(page, 'Showing 0');
  });

  it('plots values and the lag, and comes back to that tab after a reload', async () => {
    await tabNamed('Values 2').click();
    await webview(page).getByRole('img', { name: 'query took in both runs' }).waitFor();
    await Promise.all([page.waitForEvent('load'), palette(page, 'Developer: Reload Window')]);
    await workbenchReady(page);
    await button(page, 'B lost 4 min').click();
    await isAt('Starting the database');
    await tabNamed('Values').click();
    await button(page, 'timeout: 30s → 1s').click();
    await isAt('timeout=1s');
    assert.match((await inView('.side-b .notable', '1s').getAttribute('title')) ?? '', /durations.*\nA: 30s\nB: 1s/);
  });

  it("opens both files whole in VS Code's diff, at the place", async () => {
    await button(page, 'Line 78').click();
    await isAt(CAUSE);
    await fromMenu(page, "Open in VS Code's Diff");
    await tab(page, 'passed.log ↔ failed.log').waitFor();
    await page.locator('.monaco-diff-editor .view-line', { hasText: /Gateway\.java/ }).waitFor();
  });

  // Last, since saving a setting has the files read again, and a click during a reading does nothing.
  it('shows a value, ignores lines and masks text from the context menu, to be undone or saved', async () => {
    await tab(page, 'passed.log ≈ failed.log').click();
    await tabNamed('Values').click();
    await button(page, 'timeout: 30s → 1s').click();
    await contextMenuItem(inView('.side-b .notable', '1s'), 'Show This Value');
    assert.doesNotMatch((await page.getByRole('menuitem').allInnerTexts()).join(), /Cut|Paste/);
    await page.keyboard.press('Enter');
    await inView('.side-b .differing', /^1s$/).waitFor();
    await offered('Undo').click();
    await inView('.side-b .notable', '1s').waitFor();

    await chooseFromContextMenu(inView('.side-b .piece', 'timeout='), 'Ignore Lines Like This');
    await inView('.side-b.ignored', 'timeout=').waitFor();
    await notifications(page).filter({ hasText: 'Ignoring lines like “[INFO] Using gateway timeout=1s”' }).waitFor();
    await page.keyboard.press('Escape');

    await chooseFromContextMenu(inView('.side-b .differing', 'west'), 'Mask Text Like This');
    const maskedBefore = await inView('.side-b .masked', 'builder-west').elementHandle();
    await notifications(page).filter({ hasText: 'Masking' }).getByRole('button', { name: 'Save to Workspace' }).click();
    await page.locator('.explorer-folders-view').getByText('.vscode').waitFor();
    // The new setting has the files read again, and the old rows must not pass for the new ones.
    await maskedBefore.waitForElementState('hidden');
    await inView('.side-b.ignored', 'timeout=').waitFor();
    await inView('.side-b .masked', 'builder-west').waitFor();
    const settings = JSON.parse(readFileSync(join(folder, '.vscode', 'settings.json'), 'utf8'));
    assert.match(settings['approxDiff.maskPatterns'].join(), /^\(\?<=.*Runner/);
  });
});
