import type { Page } from 'playwright-core';
import { palette, pick, statusBarItem } from '../host/workbench';

/** Ties the file in front to the choice with this label. */
export async function setBaseline(page: Page, label: string) {
  await page.locator('.editor-instance .view-line').first().waitFor();
  await palette(page, 'Set baseline…');
  const title = page.locator('.quick-input-title', { hasText: /^Baseline of/ });
  await title.waitFor();
  await pick(page, label, label);
  await title.waitFor({ state: 'hidden' });
}

export async function goToLine(page: Page, line: number) {
  await page.locator('.editor-instance .view-line').first().waitFor();
  await palette(page, 'Go to Line/Column');
  await page.locator('.quick-input-box input').fill(`:${line}`);
  await page.keyboard.press('Enter');
  await page.locator('.statusbar').getByText(`Ln ${line}, Col 1`).waitFor();
}

/** Waits for what a screen reader gets from the status bar item: its text and then its tooltip. */
export function scoreSays(page: Page, label: RegExp) {
  return statusBarItem(page, 'similarity').getByLabel(label).waitFor();
}
