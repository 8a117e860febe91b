import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import { temporaryFolder } from '../project';
import { palette, tab } from './workbench';
import type { Stalls } from './stalls';

const MANIFEST = {
  name: 'probe',
  publisher: 'test',
  version: '1.0.0',
  engines: { vscode: '^1.90.0' },
  main: 'main.js',
  files: ['main.js'],
  extensionKind: ['workspace'],
  activationEvents: ['onStartupFinished'],
  contributes: {
    commands: [
      { command: 'probe.crash', title: 'Probe: End Workers' },
      { command: 'probe.hold', title: 'Probe: Hold at Estimate' },
      { command: 'probe.release', title: 'Probe: Release Reports' },
      { command: 'probe.tool', title: 'Probe: Invoke Tool' },
      { command: 'probe.stall', title: 'Probe: Report Stall' },
    ],
  },
};

/** Packages probeExtension.ts, to be installed beside ours, and returns the path of the .vsix. */
export async function packageProbe(): Promise<string> {
  const cwd = temporaryFolder();
  const entryPoints = { main: join(__dirname, 'probeExtension.ts') };
  await build({ entryPoints, outdir: cwd, bundle: true, platform: 'node', external: ['vscode'] });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(MANIFEST));
  const packagePath = join(cwd, 'probe.vsix');
  await createVSIX({ cwd, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
  return packagePath;
}

const probeItem = (page: Page) => page.locator('[id="test.probe.probe"]');

/** Waits until the extension host has this many worker threads. */
export function workersAre(page: Page, count: number): Promise<void> {
  return probeItem(page).getByText(`workers ${count},`).waitFor();
}

/** By a click on the probe's item, which costs a fraction of a visit to the command palette. */
export async function closeAllEditors(page: Page): Promise<void> {
  await probeItem(page).click();
  await tab(page, '').first().waitFor({ state: 'detached' });
}

export function crashWorkers(page: Page): Promise<void> {
  return palette(page, 'Probe: End Workers');
}

export async function invokeChatTool(page: Page, pathA: string, pathB: string): Promise<void> {
  await palette(page, 'Probe: Invoke Tool');
  await page.locator('.quick-input-title', { hasText: 'Two paths' }).waitFor();
  const input = page.locator('.quick-input-box input');
  await input.fill(`${pathA}|${pathB}`);
  await input.press('Enter');
}

/** Keeps back what the next worker reports after an estimate, until the function that is returned is called. */
export async function holdAtEstimate(page: Page): Promise<() => Promise<void>> {
  await palette(page, 'Probe: Hold at Estimate');
  return () => palette(page, 'Probe: Release Reports');
}

/** Of the extension host's event loop, since the last call. */
export async function takeLongestStall(page: Page): Promise<Stalls> {
  const figure = async (name: string) =>
    Number(new RegExp(`${name} ([\\d.]+)`).exec(await probeItem(page).innerText())?.[1]);
  const reports = await figure('reports');
  await palette(page, 'Probe: Report Stall');
  await probeItem(page)
    .getByText(`reports ${reports + 1},`)
    .waitFor();
  return { stall: await figure('stall'), withCore: await figure('withCore'), inOurCode: await figure('inOurCode') };
}
