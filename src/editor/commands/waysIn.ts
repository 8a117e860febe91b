// The commands that open a comparison.
import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { commands, Uri, window, workspace, type Disposable } from 'vscode';
import { formatSimilarity, type Score } from '../../comparison/similarity';
import { samplePaths, writeSampleLogs } from '../../samples/sampleLogs';
import type { OpenComparisons } from '../panel/openComparisons';
import { documentSide, fileName, type Sides } from '../session/side';
import { pickSide, readClipboard } from './sidePicker';
import { activeUri } from '../tabs';

/** A scheme of one letter would be a Windows drive. */
const URI_START = /^(?:[a-z][a-z\d+.-]+:\/|untitled:)/i;

export function registerWaysIn(comparisons: OpenComparisons, storage: Uri): Disposable[] {
  async function firstScore(sides: Sides | undefined): Promise<Score | undefined> {
    return sides && (await comparisons.open(sides).firstOutcome()).summary;
  }

  /** Callers get these four counts and nothing more. */
  async function open(sides: Sides | undefined): Promise<Score | undefined> {
    const summary = await firstScore(sides);
    if (!summary) return undefined;
    const { linesA, linesB, matched, upperBound } = summary;
    return { linesA, linesB, matched, upperBound };
  }

  async function compare(first?: unknown, second?: unknown): Promise<Score | string | undefined> {
    if (!Array.isArray(first)) return open(await completeSides(first, second));
    // Key bindings and tasks pass one list, and a task takes nothing but text for an answer.
    const score = await firstScore(await completeSides(first[0], first[1]));
    return score && formatSimilarity(score);
  }

  return [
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
  if (URI_START.test(location)) return Uri.parse(location);
  if (isAbsolute(location)) return Uri.file(location);
  const folder = workspace.workspaceFolders?.[0];
  if (!folder) throw new Error('A relative path needs an open folder.');
  return Uri.joinPath(folder.uri, location);
}

async function completeSides(first: unknown, second: unknown): Promise<Sides | undefined> {
  const [a, b] = [asUri(first) ?? activeUri(), asUri(second)];
  return a && b ? { a: documentSide(a), b: documentSide(b) } : pickSides(a ?? b);
}

async function pickSides(first: Uri | undefined): Promise<Sides | undefined> {
  const other = await pickSide(first);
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

/** Written once: writing them again would outdate a comparison of them that is still open. */
async function sampleSides(storage: Uri): Promise<Sides> {
  const folder = Uri.joinPath(storage, 'samples').fsPath;
  const { good, bad } = samplePaths(folder);
  if (!existsSync(good) || !existsSync(bad)) await writeSampleLogs(folder);
  return { a: documentSide(Uri.file(good)), b: documentSide(Uri.file(bad)) };
}
