import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Host } from '../host/host';
import { chooseFromContextMenu, explorerItem } from '../host/menus';
import { closeAllEditors } from '../host/probe';
import { openWindow } from '../host/sharedHost';
import { notifications, palette, pick, statusBarItem, webview } from '../host/workbench';
import { temporaryFolder } from '../project';
import { buildLog } from '../unit/logs/buildLog';
import { farText, randomKinds, textOfKinds } from '../unit/worker/texts';
import { button, compareFiles, rows, shown } from './view';

describe('refining', () => {
  let folder: string;
  let host: Host;
  let page: Page;

  const nearText = (seed: number) => textOfKinds(randomKinds(50_000, seed));
  const statusShows = (text: RegExp) => statusBarItem(page, 'similarity').filter({ hasText: text }).waitFor();

  function writePair(name: string, textOf: (seed: number) => string) {
    for (const seed of [1, 2]) writeFileSync(join(folder, `${name}${seed}.txt`), textOf(seed));
  }

  /** With no budget, the first result of these pairs is cut short on any machine. */
  function useWindow(settings: Record<string, boolean | string>) {
    before(async () => {
      folder = temporaryFolder();
      writePair('near', nearText);
      host = await openWindow({ folder, settings: { 'approxDiff.budget': 0, ...settings } });
      page = host.page;
    });
    afterEach(() => closeAllEditors(page));
    after(() => host?.stop());
  }

  describe('by default', () => {
    useWindow({});

    it('goes on by itself to an exact result that is near', async () => {
      await compareFiles(page, 'near1.txt', 'near2.txt');
      await shown(page, 'Exact');
      await statusShows(/^\s*\d+%/);
    });

    it('shows the time left, keeps the best result when stopped, and then waits to be asked', async () => {
      writePair('far', farText);
      // From the Explorer, as an editor would take long to load so many lines.
      await chooseFromContextMenu(explorerItem(page, 'far1.txt'), 'Approximate diff with…');
      await pick(page, 'far2.txt', 'far2.txt');
      await button(page, 'Refine').click();
      await shown(page, /^Refining… \d+%, about \d+ \w+ left$/);
      await webview(page).locator('[role=progressbar][aria-valuenow]').waitFor();
      await button(page, 'Stop').click();
      await button(page, 'Refine').waitFor();
      await shown(page, /^Proven range [\d.]+% to [\d.]+%$/);
      assert.ok((await rows(page)).length > 0);

      writePair('far', nearText);
      await button(page, 'Reload').click();
      await button(page, 'Reload').waitFor({ state: 'detached' });
      // A comparison that refines by itself never offers the button.
      await button(page, 'Refine').waitFor();
    });
  });

  describe('with a named algorithm', () => {
    useWindow({ 'approxDiff.budget': 'auto', 'approxDiff.algorithm': 'small-alphabet' });

    it('says why there is no headline', async () => {
      for (const bad of [false, true]) writeFileSync(join(folder, bad ? 'failed.log' : 'passed.log'), buildLog(bad));
      await compareFiles(page, 'passed.log', 'failed.log');
      await shown(page, /^The algorithm small-alphabet matches too little.*approxDiff\.algorithm/);
    });
  });

  describe('with approxDiff.autoRefine off', () => {
    useWindow({ 'approxDiff.autoRefine': false });

    it('claims only a lower bound until it is asked to refine', async () => {
      await compareFiles(page, 'near1.txt', 'near2.txt');
      await shown(page, /^at least \d+%$/);
      await statusShows(/at least \d+%/);
      await shown(page, /time limit.*worst-case guarantee/);
      await palette(page, 'Go to First Divergence');
      await notifications(page).filter({ hasText: 'not got far enough to tell' }).waitFor();

      await webview(page).getByRole('tab', { name: 'Map' }).click();
      await button(page, 'No agreement found').waitFor();
      assert.equal(await webview(page).getByText('Unrelated').count(), 0);

      await button(page, 'Refine').click();
      await shown(page, 'Exact');
      await button(page, 'Unrelated').waitFor();
      await shown(page, /Updated lines were looked for among the first/);
      assert.equal(
        await webview(page)
          .getByText(/worst-case guarantee/)
          .count(),
        0,
      );
    });
  });
});
