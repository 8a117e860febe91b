// The installed extension in a real VS Code: the wait for the first rows, jumps, and stalls of the extension host.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { Random } from '../../../src/support/random';
import { startHost } from '../../host/host';
import { contextMenuItem, selectInExplorer } from '../../host/menus';
import { packageProbe, takeLongestStall, workersAre } from '../../host/probe';
import { palette, webview } from '../../host/workbench';
import { temporaryFolder } from '../../project';
import { integer, milliseconds } from '../markdown';
import { FULL_SIZE, preparePair } from '../pairs';
import { worstCase, type Suite } from '../suite';
import { ComparisonClient } from '../../../src/worker/comparison/client';

/** The target for jumps speaks of ten million lines, and a smaller run shrinks in step. */
const LARGE_FACTOR = 10;
const JUMPS = 40;
/** About what the view asks for, above and below its top row. */
const REACH_ROWS = 70;
const TIMEOUT_MS = 300_000;

const fileNames = (lines: number) => [`${lines}-a.log`, `${lines}-b.log`] as const;

/** From the pick in the Explorer's menu. The webview has started once its page and script have loaded. */
async function openComparison(page: Page, lines: number) {
  await contextMenuItem(await selectInExplorer(page, ...fileNames(lines)), 'Approximate diff of selected files');
  const picked = Date.now();
  await page.keyboard.press('Enter');
  const { started, painted } = await webview(page)
    .locator('header, .header')
    .first()
    .evaluate(async () => {
      while (!document.querySelector('.row')) await new Promise(requestAnimationFrame);
      const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
      const [script] = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('view.js'));
      const loaded = script ? script.startTime + script.duration : navigation.domContentLoadedEventStart;
      return { started: performance.timeOrigin + loaded, painted: Date.now() };
    });
  return { firstRows: painted - picked, webviewStart: started - picked };
}

/** Turns the wheel to a share of the way down, and times it until the frame with those rows has been drawn. */
function jump(page: Page, share: number): Promise<number> {
  return webview(page)
    .locator('.scroller')
    .evaluate(
      async (scroller, [share, timeout]) => {
        const row = scroller.querySelector('.row') as HTMLElement;
        const from = Number(row.ariaRowIndex);
        const rowCount = Number(scroller.querySelector('[aria-rowcount]')?.ariaRowCount);
        const deltaY = (share * rowCount - from) * row.offsetHeight;
        const start = performance.now();
        scroller.dispatchEvent(new WheelEvent('wheel', { deltaY, bubbles: true, cancelable: true }));
        do {
          await new Promise(requestAnimationFrame);
          if (performance.now() - start > timeout) throw new Error('The view did not follow the wheel.');
        } while (Number(scroller.querySelector('.row')?.ariaRowIndex ?? from) === from);
        await new Promise((resolve) => setTimeout(resolve));
        return performance.now() - start;
      },
      [share, TIMEOUT_MS],
    );
}

async function measure(page: Page, lines: number, random: Random) {
  await takeLongestStall(page);
  const opening = await openComparison(page, lines);
  const jumps: number[] = [];
  // To and fro between the halves, so that each jump is a long one.
  for (let count = 1; count <= JUMPS; count++)
    jumps.push(await jump(page, (count % 2) / 2 + 0.05 + 0.4 * random.next()));
  jumps.sort((x, y) => x - y);
  await palette(page, 'View: Close All Editors');
  await workersAre(page, 0);
  const stalls = await takeLongestStall(page);
  return {
    name: `${integer(lines)} lines`,
    lines,
    ...opening,
    usualJump: jumps[JUMPS / 2],
    worstJump: jumps[JUMPS - 1],
    ...stalls,
  };
}

/** The longest that the worker takes for the rows of such a jump, once it has nothing else to do. */
async function worstAnswer(folder: string, lines: number, random: Random) {
  const [a, b] = fileNames(lines).map((name) => ({ kind: 'file', name, path: join(folder, name) }) as const);
  const request = { a, b, text: {}, aligner: { algorithm: 'auto', seed: 1 }, budgetSetting: 'auto' } as const;
  const client = new ComparisonClient(request, () => undefined);
  await client.firstOutcome;
  let worst = 0;
  for (let count = 0; count < JUMPS; count++) {
    const start = performance.now();
    await client.methods.readRows({ row: random.below(lines) }, REACH_ROWS);
    worst = Math.max(worst, performance.now() - start);
  }
  await client.close();
  return worst;
}

async function measureAll(sizes: number[], seed: number) {
  const folder = temporaryFolder();
  for (const lines of sizes) {
    const { a, b } = preparePair('events', { lines, seed });
    [a, b].forEach((path, side) => copyFileSync(path, join(folder, fileNames(lines)[side])));
  }
  const { page, stop } = await startHost({ folder, companions: [await packageProbe()] });
  try {
    page.setDefaultTimeout(TIMEOUT_MS);
    await workersAre(page, 0);
    const cases = [];
    for (const lines of sizes) {
      const inWindow = await measure(page, lines, new Random(seed));
      cases.push({ ...inWindow, workerJump: await worstAnswer(folder, lines, new Random(seed)) });
    }
    return cases;
  } finally {
    await stop();
  }
}

export const editor: Suite = async ({ lines, seed }) => {
  const cases = await measureAll([lines, lines * LARGE_FACTOR], seed);
  const [usual, large] = cases.map((each) => (lines >= FULL_SIZE ? [each] : []));
  return {
    tables: [
      {
        title: `\`events\` in VS Code, with ${JUMPS} jumps from when the first rows show`,
        header: [
          'Size',
          'Pick to rows',
          "Of that, the webview's start",
          'Median jump',
          'Worst jump',
          'The worker alone',
          'Longest stall',
          'Less the wait for a core',
          'In our code',
        ],
        rows: cases.map(
          ({ name, firstRows, webviewStart, usualJump, worstJump, workerJump, stall, withCore, inOurCode }) => [
            name,
            ...[firstRows, webviewStart, usualJump, worstJump, workerJump, stall, withCore, inOurCode].map(
              milliseconds,
            ),
          ],
        ),
      },
    ],
    targets: [
      worstCase("Rows are on screen within 2 s of the pick, not counting the webview's start", usual, {
        figure: ({ firstRows, webviewStart }) => firstRows - webviewStart,
        show: milliseconds,
        atMost: 2000,
      }),
      worstCase('Any jump in ten million lines is painted within 100 ms', large, {
        figure: ({ worstJump }) => worstJump,
        show: milliseconds,
        atMost: 100,
      }),
      worstCase('The extension host is never blocked for more than 50 ms', cases, {
        figure: ({ stall }) => stall,
        show: milliseconds,
        atMost: 50,
      }),
    ],
  };
};
