import type { Locator, Page } from 'playwright-core';

/** Opens the context menu of `target`, and returns the item with that title. */
export async function contextMenuItem(target: Locator, title: string): Promise<Locator> {
  await target.click({ button: 'right' });
  const item = target.page().getByRole('menuitem', { name: title });
  await item.hover();
  return item;
}

/** By the keyboard, as a menu ignores clicks just after it has opened. */
export async function chooseFromContextMenu(target: Locator, title: string): Promise<void> {
  await contextMenuItem(target, title);
  await target.page().keyboard.press('Enter');
}

export function explorerItem(page: Page, name: string): Locator {
  return page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
}

/** Selects two files without opening either, and returns the first. */
export async function selectInExplorer(page: Page, first: string, second: string): Promise<Locator> {
  await explorerItem(page, first).waitFor();
  await page.locator('.explorer-folders-view').getByRole('tree').press('Escape');
  for (const name of [first, second]) await explorerItem(page, name).click({ modifiers: ['ControlOrMeta'] });
  return explorerItem(page, first);
}
