import assert from 'node:assert/strict';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Host } from '../host/host';
import { holdAtEstimate } from '../host/probe';
import { openWindow } from '../host/sharedHost';
import { webview } from '../host/workbench';
import { temporaryFolder } from '../project';
import { compareFiles, shown } from './view';

describe('huge files', () => {
  const folder = temporaryFolder();
  let host: Host;

  before(async () => {
    // Short lines make reading slow for its size. One line in five differs.
    for (let page = 0; page < 1200; page++) {
      const lines = Array.from({ length: 10_000 }, (_, line) => `${page + 1000} ${line + 10_000} ${line % 5}\n`);
      appendFileSync(join(folder, 'first.txt'), lines.join(''));
      appendFileSync(join(folder, 'second.txt'), lines.join('').replaceAll(' 0\n', ' x\n'));
    }
    host = await openWindow({ folder });
  });
  after(() => host?.stop());

  it('show an estimate until the real figure replaces it', async () => {
    const { page } = host;
    const statusBar = page.locator('.statusbar');
    const release = await holdAtEstimate(page);
    await compareFiles(page, 'first.txt', 'second.txt');
    await statusBar.getByText(/about 80% \(estimate\)/).waitFor();
    await shown(page, 'Estimated similarity: about 80%');
    await release();
    await webview(page).locator('.similarity-figure').waitFor();
    assert.doesNotMatch(await statusBar.innerText(), /estimate/);
  });
});
