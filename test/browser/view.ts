import type { Locator, Page } from 'playwright-core';
import { openFile, palette, pick, tab, webview } from '../host/workbench';

/** Runs the command, and waits until its picker has taken the place of the palette. */
export async function openPicker(page: Page) {
  await palette(page, 'Approximate diff with…');
  await page.locator('.quick-input-title', { hasText: /^Compare .* with…$/ }).waitFor();
}

/** Opens a file and compares it with another of the workspace, as a user does. */
export async function compareFiles(page: Page, first: string, second: string) {
  await openFile(page, first);
  await openPicker(page);
  await pick(page, second, second);
  await tab(page, `${first} ≈ ${second}`).waitFor();
}

export function button(page: Page, name: string): Locator {
  return webview(page).getByRole('button', { name });
}

/** Opens the view's menu, and clicks an item. */
export async function fromMenu(page: Page, name: string) {
  await button(page, 'More Actions').click();
  await menuItem(page, name).click();
}

export function menuItem(page: Page, name: string): Locator {
  return webview(page).getByRole('menu').locator('button', { hasText: name });
}

export function shown(page: Page, text: string | RegExp): Promise<void> {
  return webview(page).getByText(text, { exact: true }).first().waitFor();
}

/** The rows on screen that `selector` matches, each as its two cells: the line number and the text. */
export function rows(page: Page, selector = '.row'): Promise<string[][]> {
  return webview(page)
    .locator(selector)
    .evaluateAll((found) =>
      found.map((row) =>
        [...row.children].map((cell) =>
          [...cell.querySelectorAll('.line-number, .line-text')].map((part) => part.textContent).join(' '),
        ),
      ),
    );
}

export function currentChange(page: Page): Promise<string[][]> {
  return rows(page, '.row[aria-current=true]');
}

/** Presses the keys for Copy, and gives what then comes to the clipboard. */
export async function copied(page: Page): Promise<string> {
  await page.evaluate(`navigator.clipboard.writeText('')`);
  await page.keyboard.press('ControlOrMeta+c');
  for (; ; await page.waitForTimeout(100)) {
    const text = await page.evaluate<string>('navigator.clipboard.readText()');
    if (text) return text;
  }
}
