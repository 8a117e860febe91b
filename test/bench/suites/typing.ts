// How soon the status bar follows a key in a real VS Code.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { DEBOUNCE_MILLISECONDS } from '../../../src/editor/baseline/timing';
import { goToLine, scoreSays, setBaseline } from '../../browser/baseline';
import { startHost } from '../../host/host';
import { packageProbe, takeLongestStall } from '../../host/probe';
import { openFile } from '../../host/workbench';
import { temporaryFolder } from '../../project';
import { milliseconds } from '../markdown';
import { preparePair } from '../pairs';
import { type Report, type SuiteOptions, worstCase } from '../suite';

const LINES = 100_000;
const EDITS = 8;

/** Few changes, a log under masks, and two that are too hard to solve exactly between keys. */
const PAIRS = ['near', 'service', 'dense', 'unrelated'];

/** Longer than the default budget takes on these pairs. */
const SETTLING_MILLISECONDS = 1500;

/** From placing the cursor to the first key. */
const AIMING_MILLISECONDS = 500;

/** Every other key comes while the last figure is still being improved. */
const PAUSES_MILLISECONDS = [50, SETTLING_MILLISECONDS];

export async function typing({ only = PAIRS, seed }: SuiteOptions): Promise<Report> {
  const folder = temporaryFolder();
  for (const name of only) {
    const pair = preparePair(name, { lines: LINES, seed });
    for (const side of ['a', 'b'] as const) copyFileSync(pair[side], join(folder, `${name}-${side}.txt`));
  }
  const { page, stop } = await startHost({
    folder,
    companions: [await packageProbe()],
    settings: { 'files.autoSave': 'off' },
  });
  const runs = [];
  try {
    for (const name of only) runs.push({ name, ...(await typeInto(page, name)) });
  } finally {
    await stop();
  }
  return {
    tables: [
      {
        title: `From a key to the status bar at 100,000 lines, less the debounce of ${DEBOUNCE_MILLISECONDS} ms`,
        header: [
          'Pair',
          'First key, no baseline',
          'Median',
          `Slowest of ${EDITS}`,
          'Longest stall of the host',
          'Less the wait for a core',
          'In our code',
        ],
        rows: runs.map(({ name, first, delays, stall, withCore, inOurCode }) => [
          name,
          ...[first, delays[EDITS / 2], delays[EDITS - 1], stall, withCore, inOurCode].map(milliseconds),
        ]),
      },
    ],
    targets: [
      worstCase('Status bar updated within 300 ms of an edit, after the debounce', runs, {
        figure: ({ first, delays }) => Math.max(first, ...delays),
        show: milliseconds,
        atMost: 300,
      }),
      worstCase('The extension host is never blocked for more than 50 ms', runs, {
        figure: ({ stall }) => stall,
        show: milliseconds,
        atMost: 50,
      }),
    ],
  };
}

async function typeInto(page: Page, name: string) {
  console.error(`Measuring ${name}`);
  await openFile(page, `${name}-b.txt`);
  await goToLine(page, LINES / 2);
  await page.keyboard.press('End');
  await takeLongestStall(page);
  await page.waitForTimeout(AIMING_MILLISECONDS);
  const first = (await timeNewLine(page)) - DEBOUNCE_MILLISECONDS;
  await setBaseline(page, `${name}-a.txt`);
  await scoreSays(page, new RegExp(`against ${name}-a.txt.*added of`));
  const delays = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.waitForTimeout(PAUSES_MILLISECONDS[(edit + 1) % PAUSES_MILLISECONDS.length]);
    delays.push((await timeNewLine(page)) - DEBOUNCE_MILLISECONDS);
  }
  return { first, delays: delays.sort((one, other) => one - other), ...(await takeLongestStall(page)) };
}

/** Presses Enter, and times in the page how long the item takes to give the new number of lines. */
async function timeNewLine(page: Page): Promise<number> {
  const watch = await page.locator('.part.statusbar').evaluateHandle((bar) => ({
    elapsed: new Promise<number>((resolve) => {
      const lineCount = /added of [\d,]+/;
      const before = bar.outerHTML.match(lineCount)?.[0];
      let pressed = 0;
      addEventListener('keydown', (event) => (pressed = event.timeStamp), { capture: true, once: true });
      new MutationObserver((_, observer) => {
        if (bar.outerHTML.match(lineCount)?.[0] === before) return;
        observer.disconnect();
        resolve(performance.now() - pressed);
      }).observe(bar, { attributes: true, childList: true, subtree: true });
    }),
  }));
  await page.keyboard.press('Enter');
  return watch.evaluate(({ elapsed }) => elapsed);
}
