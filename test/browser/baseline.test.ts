import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Host } from '../host/host';
import { openWindow } from '../host/sharedHost';
import { workersAre } from '../host/probe';
import { decorations, openFile, palette, pick, statusBarItem, tab, workbenchReady } from '../host/workbench';
import { temporaryFolder } from '../project';
import { numberedLines } from '../unit/worker/texts';
import { goToLine, scoreSays, setBaseline } from './baseline';

const MARKUP = '``` <img src=x> **bold** [link](https://example.invalid) $(bug)';

describe('Baselines', () => {
  const folder = temporaryFolder();
  let host: Host;
  let page: Page;

  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  const item = () => statusBarItem(page, 'similarity');
  const icons = () => page.locator('.glyph-margin-widgets [class*="TextEditorDecorationType"]');

  function commit(name: string, text: string) {
    write(name, text);
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', name], ['commit', '-m', name]])
      execFileSync('git', [...identity, ...args], { cwd: folder, stdio: 'ignore' });
  }

  async function hoverOver(text: string) {
    await page.locator('.view-line span span', { hasText: new RegExp(`^${text}$`) }).hover();
    return page.locator('.monaco-hover').filter({ visible: true });
  }

  async function diffTab(first: string, second: string) {
    await openFile(page, first);
    await openFile(page, second);
    await palette(page, 'Compare Active File With...');
    await pick(page, first, first);
  }

  before(async () => {
    const block = [12, 13, 14, 15];
    const edits: Record<number, string[]> = {
      3: ['line 3', 'added'],
      6: ['altered'],
      9: [],
      24: ['line 24', ...block.map((number) => `line ${number}`)],
    };
    const original = (line: string, number: number) => [number === 6 ? MARKUP : line];
    const edited = (line: string, number: number) => edits[number] ?? (block.includes(number) ? [] : [line]);
    write('old.txt', numberedLines(100, original));
    write('new.txt', numberedLines(100, edited));
    for (const name of ['plain.txt', 'copied.txt', 'left.txt']) write(name, numberedLines(10));
    write('right.txt', numberedLines(30));
    write('even.txt', numberedLines(200_000));
    write(
      'odd.txt',
      numberedLines(200_000, (line, number) => [number % 2 ? line : `${line}!`]),
    );
    const padded = (line: string) => [line.padEnd(200, '.')];
    write('huge1.txt', numberedLines(270_000, padded));
    write('huge2.txt', numberedLines(330_000, padded));
    commit('tracked.txt', numberedLines(10));
    host = await openWindow({
      folder,
      settings: { 'git.enabled': true, 'files.autoSave': 'off' },
    });
    page = host.page;
  });
  after(() => host?.stop());

  it('scores an edited file against its saved copy, and is hidden otherwise', async () => {
    await openFile(page, 'plain.txt');
    await goToLine(page, 2);
    assert.equal(await item().count(), 0);
    await workersAre(page, 0);
    await page.keyboard.type('x');
    await scoreSays(page, /^90%.*plain.txt against its saved copy/);
    await page.keyboard.type('\ny\n');
    await scoreSays(page, /^90%.*0 lines removed of 10, 2 added of 12/);
    assert.equal(await decorations(page).count(), 0);
    await workersAre(page, 1);
    await palette(page, 'File: Revert File');
    await workersAre(page, 0);
    await item().waitFor({ state: 'hidden' });
  });

  it('marks four kinds of change, and shows the baseline as text', async () => {
    await openFile(page, 'new.txt');
    await setBaseline(page, 'old.txt');
    await scoreSays(page, /^94%/);
    await icons().nth(6).waitFor();
    const styles = await decorations(page).evaluateAll((all) =>
      all.map((each) => `${getComputedStyle(each).borderLeftStyle} ${getComputedStyle(each).borderLeftColor}`),
    );
    assert.equal(styles.length, 7);
    assert.deepEqual([...new Set(styles)].map((style) => style.split(' ')[0]).sort(), [
      'dashed',
      'dotted',
      'double',
      'solid',
    ]);

    const hover = await hoverOver('altered');
    await hover.getByText('bold').waitFor();
    assert.equal((await hover.innerText()).replace(/\s+/g, ' ').trim(), `Changed from baseline line 6 ${MARKUP}`);
    assert.equal(await hover.locator('img, a, strong, .codicon-bug').count(), 0);
    await page.mouse.move(0, 0);
    await hover.waitFor({ state: 'hidden' });
    await (await hoverOver('line\\s10')).getByText('Deleted from baseline line 9').waitFor();

    await item().hover();
    await page.getByText(/new.txt against old.txt.*94 lines matched.*Masks: none.*Took [\d,]+ ms/s).waitFor();
    await item().click();
    await tab(page, 'old.txt ≈ new.txt').waitFor();
    await palette(page, 'View: Close Editor');
  });

  it('follows a baseline that changes or goes, until it is cleared', async () => {
    await openFile(page, 'new.txt');
    write('old.txt', 'line 1\n');
    await scoreSays(page, /^1%/);
    rmSync(join(folder, 'old.txt'));
    await scoreSays(page, /^Baseline.*old.txt: /);
    write('old.txt', 'line 1\n');
    await icons().first().waitFor();
    await palette(page, 'Clear baseline');
    await item().waitFor({ state: 'hidden' });
    await icons().first().waitFor({ state: 'detached' });
  });

  it('keeps Git HEAD and the clipboard over a reload, and follows a commit', async () => {
    write('tracked.txt', numberedLines(30));
    await openFile(page, 'tracked.txt');
    await setBaseline(page, 'Git HEAD');
    await scoreSays(page, /^50%.*against Git HEAD/);

    await openFile(page, 'copied.txt');
    await goToLine(page, 1);
    await page.keyboard.press('ControlOrMeta+c');
    await setBaseline(page, 'Clipboard');
    await scoreSays(page, /^18%.*against Clipboard/);

    await Promise.all([page.waitForEvent('load'), palette(page, 'Developer: Reload Window')]);
    await workbenchReady(page);
    await scoreSays(page, /^18%.*against Clipboard/);
    await openFile(page, 'tracked.txt');
    await scoreSays(page, /^50%.*against Git HEAD/);
    commit('tracked.txt', numberedLines(30));
    await palette(page, 'Git: Refresh');
    await scoreSays(page, /^100%/);
    await item().click();
    await tab(page, /tracked.txt \([\da-f]{7}\) ≈ tracked.txt/).waitFor();
    await palette(page, 'View: Close Editor');
  });

  it('marks the lines on screen among 100,000 changes', async () => {
    await openFile(page, 'odd.txt');
    await setBaseline(page, 'even.txt');
    await scoreSays(page, /^50%/);
    await goToLine(page, 150_000);
    await icons().nth(10).waitFor();
    await (await hoverOver('line\\s150000!')).getByText('Changed from baseline line 150,000').waitFor();
  });

  it('scores a built-in diff tab, and opens it in the view', async () => {
    await diffTab('left.txt', 'right.txt');
    await scoreSays(page, /^50%.*left.txt against right.txt/);
    await item().click();
    await tab(page, 'right.txt ≈ left.txt').waitFor();
    await palette(page, 'View: Close Editor');
  });

  it('scores a diff tab of files over 50 MB', async () => {
    await diffTab('huge1.txt', 'huge2.txt');
    await scoreSays(page, /^90%.*huge1.txt against huge2.txt/);
    await item().click();
    await tab(page, 'huge2.txt ≈ huge1.txt').waitFor();
  });
});
