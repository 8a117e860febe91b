import { basename } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';

const EXTENSION_ID = 'approx-diff.approx-diff';
const START_TIMEOUT_MS = 90_000;
const RETRY_AFTER_MS = 3000;
/** Longer, as a click that is given up half done may still run its command. */
const CLICK_TIMEOUT_MS = 15_000;
const ATTEMPTS = 6;

/** Waits until the workbench has restored its layout and started the extension host, after a start or a reload. */
export async function workbenchReady(page: Page): Promise<void> {
  const started = `performance.getEntriesByName('code/didLoadExtensions').length > 0 &&
    performance.getEntriesByName('code/LifecyclePhase/Restored').length > 0`;
  const deadline = Date.now() + START_TIMEOUT_MS;
  await page.locator('.monaco-workbench .statusbar').waitFor({ timeout: START_TIMEOUT_MS });
  // `waitForFunction` needs eval, which the workbench's content security policy may forbid.
  while (!(await page.evaluate(started))) {
    if (Date.now() > deadline) throw new Error('VS Code did not finish starting.');
    await page.waitForTimeout(100);
  }
}

/** The rows of the open quick pick. */
export function quickPickRows(page: Page): Locator {
  return page.locator('.quick-input-list .monaco-list-row').filter({ visible: true });
}

function quickPickInput(page: Page): Locator {
  return page.locator('.quick-input-box input');
}

/** Chooses the first row that holds `label` in the open quick pick, after typing `filter` if there is one. */
export async function pick(page: Page, label: string | RegExp, filter?: string): Promise<void> {
  if (filter !== undefined) await quickPickInput(page).fill(filter);
  await quickPickRows(page).filter({ hasText: label }).first().click();
}

/** Quick Open lists what it knew when it opened, and loses the focus to a loading view, so a miss opens it anew. */
async function quickOpen(page: Page, query: string, label: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      // Not F1, which lists every command before there is a query to narrow them.
      await page.keyboard.press('ControlOrMeta+p');
      await quickPickInput(page).fill(query, { timeout: RETRY_AFTER_MS * attempt });
      const row = quickPickRows(page).filter({ hasText: label }).first();
      await row.waitFor({ timeout: RETRY_AFTER_MS * attempt });
      return await row.click({ timeout: CLICK_TIMEOUT_MS });
    } catch (cause) {
      if (attempt === ATTEMPTS) throw new Error(`Quick Open never offered "${label}".`, { cause });
      await page.keyboard.press('Escape');
    }
  }
}

/** Runs a command from the command palette. */
export function palette(page: Page, title: string): Promise<void> {
  return quickOpen(page, `>${title}`, title);
}

/** Opens a file, given by its path in the workspace, in a tab that stays. */
export async function openFile(page: Page, path: string): Promise<void> {
  const name = basename(path);
  await quickOpen(page, path, name);
  const opened = tab(page, name).and(page.locator('.active')).first();
  await opened.waitFor();
  // An editor takes the focus once it has loaded, which would close a picker that had been opened meanwhile.
  const loaded = `.monaco-editor[data-uri$="/${encodeURIComponent(name)}"] .view-line, .monaco-editor-pane-placeholder`;
  await page.locator('.editor-group-container.active').locator(loaded).first().waitFor();
  // A view that was closed just before may have dropped the focus since.
  const focused = page.locator('.editor-instance:focus-within');
  if ((await focused.count()) === 0) await opened.click();
  await focused.waitFor();
}

export function tab(page: Page, title: string | RegExp): Locator {
  return page.locator('.tabs-container .tab', { hasText: title });
}

/** The document inside the visible webview. */
export function webview(page: Page): FrameLocator {
  return page.locator('iframe.webview.ready').filter({ visible: true }).contentFrame().frameLocator('#active-frame');
}

/** Keeps new webviews from starting, until the function that is returned is called. */
export async function holdWebviews(page: Page): Promise<() => Promise<void>> {
  const address = /\/webview\/browser\/pre\/index/;
  let release: (value?: unknown) => void;
  const released = new Promise((resolve) => (release = resolve));
  await page.context().route(address, (route) => released.then(() => route.continue()));
  return () => {
    release();
    return page.context().unrouteAll({ behavior: 'wait' });
  };
}

/** One of the extension's status bar items, by the id that it was created with. */
export function statusBarItem(page: Page, id: string): Locator {
  return page.locator(`[id="${EXTENSION_ID}.${id}"]`);
}

/** The line backgrounds that extensions have put into visible editors. */
export function decorations(page: Page): Locator {
  return page.locator('.view-overlays [class*="TextEditorDecorationType"]');
}

export function notifications(page: Page): Locator {
  return page.locator('.notifications-toasts .notification-list-item');
}
