// The commands that open a comparison.
import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { commands, ThemeIcon, Uri, window, workspace, type Disposable } from 'vscode';
import { formatSimilarity, type Score } from '../../comparison/similarity';
import { samplePaths, writeSampleLogs } from '../../samples/sampleLogs';
import type { OpenComparisons } from '../panel/openComparisons';
import { documentSide, fileName, type Sides } from '../session/side';
import { pickSide, readClipboard } from './sidePicker';
import { activeUri } from '../tabs';
import { showFailure } from '../failures';
import { browseForRun, isRunAt, pickRun } from '../runs/locations';
import { findNearest } from '../runs/nearest';
import { RunsTree } from '../runs/runsTree';

/** The scheme needs two characters or more, since one letter is a Windows drive. */
const URI_START = /^(?:[a-z][a-z\d+.-]+:\/|untitled:)/i;

/** Two folders or archives. */
interface Runs {
  readonly runs: [Uri, Uri];
}

export function registerCompareCommands(comparisons: OpenComparisons, storage: Uri): Disposable[] {
  const runs = new RunsTree(comparisons);

  async function firstScore(sides: Sides | undefined): Promise<Score | undefined> {
    return sides && (await comparisons.open(sides).firstOutcome()).summary;
  }

  /** Returns only the four documented counts, so that no internal field becomes public. */
  async function open(sides: Sides | undefined): Promise<Score | undefined> {
    const summary = await firstScore(sides);
    if (!summary) return undefined;
    const { linesA, linesB, matched, upperBound } = summary;
    return { linesA, linesB, matched, upperBound };
  }

  async function compare(first?: unknown, second?: unknown): Promise<Score | string | undefined> {
    // Key bindings and tasks pass one list, and a task takes nothing but text for an answer.
    const given: unknown[] = Array.isArray(first) ? first : [first, second];
    const sides = await completeSides(given[0], given[1]);
    if (sides && 'runs' in sides) return runs.compare(...sides.runs);
    if (!Array.isArray(first)) return open(sides);
    const score = await firstScore(sides);
    return score && formatSimilarity(score, 0);
  }

  return [
    runs,
    commands.registerCommand('approxDiff.findNearest', (uri) =>
      findNearest(asUri(uri) ?? activeUri(), comparisons).catch(showFailure),
    ),
    commands.registerCommand('approxDiff.compare', compare),
    commands.registerCommand('approxDiff.compareSelected', (_clicked, selected?: unknown[]) =>
      compare(selected?.[0], selected?.[1]),
    ),
    commands.registerCommand('approxDiff.compareSelectionWithClipboard', async () => open(await selectionSides())),
    commands.registerCommand('approxDiff.compareSamples', async () => open(await sampleSides(storage))),
  ];
}

/** A URI, its JSON or its text, or a path from the first workspace folder. Menus pass other arguments too. */
export function asUri(argument: unknown): Uri | undefined {
  if (argument instanceof Uri) return argument;
  if (typeof argument === 'string') return argument ? parseLocation(argument) : undefined;
  const parts = argument as Partial<Uri> | null | undefined;
  return typeof parts?.scheme === 'string' ? Uri.from({ ...parts, scheme: parts.scheme }) : undefined;
}

function parseLocation(location: string): Uri {
  return URI_START.test(location) ? Uri.parse(location) : uriOfPath(location);
}

/** A relative path starts from the first workspace folder. */
export function uriOfPath(path: string): Uri {
  if (isAbsolute(path)) return Uri.file(path);
  const folder = workspace.workspaceFolders?.[0];
  if (!folder) throw new Error('A relative path needs an open folder.');
  return Uri.joinPath(folder.uri, path);
}

async function completeSides(first: unknown, second: unknown): Promise<Sides | Runs | undefined> {
  const [a, b] = [asUri(first) ?? activeUri(), asUri(second)];
  if (!a || !b) return pickSides(a ?? b);
  return (await isRunAt(a)) && (await isRunAt(b)) ? { runs: [a, b] } : { a: documentSide(a), b: documentSide(b) };
}

async function pickSides(first: Uri | undefined): Promise<Sides | Runs | undefined> {
  if (first && (await isRunAt(first))) {
    const second = await pickRun(first);
    return second && { runs: [first, second] };
  }
  let run: Uri | undefined;
  const runChoices = (['folder', 'archive'] as const).map((kind) => ({
    label: `Two ${kind}s…`,
    iconPath: new ThemeIcon(kind === 'folder' ? 'folder' : 'file-zip'),
    resolve: async (): Promise<undefined> => void (run = await browseForRun(kind, first)),
  }));
  const other = await pickSide(first, { alternatives: runChoices });
  if (run) return pickSides(run);
  if (!other) return undefined;
  if (!first) return other.kind === 'document' ? pickSides(Uri.parse(other.uri)) : undefined;
  // The older text goes on the left, so that unsaved edits read as additions.
  return other.kind === 'saved' ? { a: other, b: documentSide(first) } : { a: documentSide(first), b: other };
}

async function selectionSides(): Promise<Sides | undefined> {
  const editor = window.activeTextEditor;
  const ranges = editor?.selections.filter(({ isEmpty }) => !isEmpty).sort((x, y) => x.start.compareTo(y.start));
  if (!editor || !ranges?.length) return void window.showInformationMessage('Select the text to compare first.');
  const text = ranges.map((range) => editor.document.getText(range)).join('\n');
  const clipboard = await readClipboard();
  return (
    clipboard && { a: { kind: 'text', name: `Selection in ${fileName(editor.document.uri)}`, text }, b: clipboard }
  );
}

/** The samples are written only once, as rewriting them would outdate an open comparison of them. */
async function sampleSides(storage: Uri): Promise<Sides> {
  const folder = Uri.joinPath(storage, 'samples').fsPath;
  const { good, bad } = samplePaths(folder);
  if (!existsSync(good) || !existsSync(bad)) await writeSampleLogs(folder);
  return { a: documentSide(Uri.file(good)), b: documentSide(Uri.file(bad)) };
}
