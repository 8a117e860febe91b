// npm run screenshots: takes the pictures for the docs in a real VS Code.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../src/support/random';
import { button, compareFiles, openPicker } from './browser/view';
import { prepareHost } from './host/host';
import { closeAllEditors } from './host/probe';
import { openWindow } from './host/sharedHost';
import { openFile, palette, webview } from './host/workbench';
import { ROOT, runScript, temporaryFolder } from './project';
import { NOUNS, times } from './unit/logs/runs';

const WIDTH = 1250;
/** For hovers and the last frame to settle. */
const SETTLE_MS = 700;

/** Two logs with a moved block, an insertion, an edited stretch and unrelated endings. */
function daysOfTraffic() {
  const random = new Random(1);
  const line = () => `served the ${NOUNS[random.below(NOUNS.length)]} from the ${NOUNS[random.below(8)]}\n`;
  const [start, moved, early, late, edited] = [12, 9, 23, 55, 45].map((thousands) => times(thousands * 1000, line));
  const withEdits = edited.map((each) => (random.below(4) === 0 ? line() : each));
  return {
    'monday.log': [start, moved, early, late, edited, times(65_000, line)],
    'tuesday.log': [start, early, times(22_000, () => 'retrying\n'), late, moved, withEdits, times(60_000, line)],
  };
}

runScript(async () => {
  const folder = temporaryFolder();
  for (const name of ['passed.log', 'failed.log']) cpSync(join(ROOT, 'docs', 'examples', name), join(folder, name));
  for (const [name, parts] of Object.entries(daysOfTraffic())) writeFileSync(join(folder, name), parts.flat().join(''));
  await prepareHost();
  const { page, stop } = await openWindow({ folder, settings: { 'workbench.colorTheme': 'Default Dark Modern' } });
  const tab = (name: string) => webview(page).getByRole('tab', { name });

  async function take(name: string, height: number, part = '.part.editor') {
    await page.setViewportSize({ width: WIDTH, height });
    await page.mouse.move(0, 0);
    await page.waitForTimeout(SETTLE_MS);
    await page.locator(part).screenshot({ path: join(ROOT, 'media', 'screenshots', `${name}.png`) });
  }

  try {
    await palette(page, 'View: Toggle Primary Side Bar Visibility');
    await openFile(page, 'passed.log');
    await openPicker(page);
    await take('picker', 560, '.quick-input-widget');
    await page.keyboard.press('Escape');

    await compareFiles(page, 'passed.log', 'failed.log');
    await button(page, 'Line 78').waitFor();
    await take('comparison', 560);
    await tab('Messages').click();
    await take('messages', 560);
    await tab('Values').click();
    await take('values', 700);

    await closeAllEditors(page);
    await compareFiles(page, 'monday.log', 'tuesday.log');
    await webview(page).getByText('Exact', { exact: true }).waitFor();
    await tab('Map').click();
    await button(page, 'Unrelated').waitFor();
    await take('map', 760);
  } finally {
    await stop();
  }
  process.exit();
});
