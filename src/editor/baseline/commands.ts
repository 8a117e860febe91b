import { setTimeout as delay } from 'node:timers/promises';
import { commands, ThemeIcon, window, type Disposable, type Uri } from 'vscode';
import type { OpenComparisons } from '../panel/openComparisons';
import { showFailure } from '../failures';
import { documentSide, fileName, isStored } from '../session/side';
import { pickSide, type Choice } from '../commands/sidePicker';
import { activeUri } from '../tabs';
import { asUri } from '../commands/compareCommands';
import { headVersion } from './git';
import type { LiveScores } from './liveScores';
import type { Baseline, BaselineStore } from './store';

/** How long the picker waits for Git. After that, Git HEAD is listed without knowing whether the file is in it. */
const GIT_TIMEOUT_MILLISECONDS = 300;

export function registerBaselineCommands(scores: LiveScores, comparisons: OpenComparisons): Disposable[] {
  async function setBaseline(file: Uri | undefined): Promise<void> {
    if (!file) return void window.showInformationMessage('Open a file to set its baseline.');
    const baseline = await pickBaseline(file, scores.store);
    if (baseline) await scores.setBaseline(file, baseline);
  }

  async function compareWithBaseline(): Promise<void> {
    const sides = await scores.current?.sides();
    if (sides) comparisons.reveal(sides);
    else void window.showInformationMessage('This file has no baseline and no unsaved edits.');
  }

  const handlers: Record<string, (file: Uri | undefined) => Promise<void> | undefined> = {
    'approxDiff.setBaseline': setBaseline,
    'approxDiff.clearBaseline': (file) => file && scores.setBaseline(file, undefined),
    'approxDiff.compareWithBaseline': compareWithBaseline,
  };
  return Object.entries(handlers).map(([id, run]) =>
    commands.registerCommand(id, (uri) => run(asUri(uri) ?? activeUri())?.catch(showFailure)),
  );
}

async function pickBaseline(file: Uri, store: BaselineStore): Promise<Baseline | undefined> {
  let isHead = false;
  const head: Choice = {
    label: 'Git HEAD',
    description: 'follows new commits',
    iconPath: new ThemeIcon('git-commit'),
    resolve: async () => {
      isHead = true;
      return documentSide(await headVersion(file));
    },
  };
  const extras = (await mayBeInGit(file)) ? [head] : [];
  const side = await pickSide(file, { title: `Baseline of ${fileName(file)}`, extras });
  if (!side) return undefined;
  if (isHead) return { kind: 'head' };
  if (side.kind === 'text') return store.keepClipboard(side.text);
  return side.kind === 'document' ? { kind: 'file', uri: side.uri } : { kind: 'saved' };
}

async function mayBeInGit(file: Uri): Promise<boolean> {
  if (!isStored(file)) return false;
  return Promise.race([headVersion(file).then(Boolean, () => false), delay(GIT_TIMEOUT_MILLISECONDS, true)]);
}
