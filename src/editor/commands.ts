import { commands, Uri, window, type Disposable } from 'vscode';
import type { Score } from '../comparison/similarity';
import { NO_DIVERGENCE } from '../view/format';
import { canRefine, isWorking } from '../worker/status';
import { checkLogOrder } from './checkOrder';
import type { OpenComparisons } from './openComparisons';
import type { ComparisonPanel } from './panel';
import { documentSide, type Sides } from './side';
import { pickSide } from './sidePicker';
import { activeUri } from './tabs';

export function registerCommands(comparisons: OpenComparisons): Disposable[] {
  const handlers: Record<string, (...args: unknown[]) => unknown> = {
    'approxDiff.compare': (first, second) => compare(comparisons, asUri(first), asUri(second)),
    'approxDiff.checkOrder': (uri) => checkLogOrder(asUri(uri) ?? activeUri()),
    'approxDiff.showComparison': () => comparisons.current?.webviewPanel.reveal(),
    'approxDiff.nextChange': () => comparisons.current?.run('nextChange'),
    'approxDiff.previousChange': () => comparisons.current?.run('previousChange'),
    'approxDiff.firstDivergence': () => showDivergence(comparisons.current),
    'approxDiff.refine': () => comparisons.current?.session.worker?.refine(),
    'approxDiff.stop': () => comparisons.current?.session.worker?.stop(),
  };
  return [...Object.entries(handlers).map(([id, run]) => commands.registerCommand(id, run)), trackContext(comparisons)];
}

/** Resolves to the counts of the first result, or to nothing when there is none. */
async function compare(comparisons: OpenComparisons, first?: Uri, second?: Uri): Promise<Score | undefined> {
  const sides =
    first && second ? { a: documentSide(first), b: documentSide(second) } : await pickSides(first ?? activeUri());
  const summary = sides && (await comparisons.open(sides).settled()).summary;
  if (!summary) return undefined;
  const { linesA, linesB, matched, upperBound } = summary;
  return { linesA, linesB, matched, upperBound };
}

function showDivergence(panel: ComparisonPanel | undefined): void {
  const summary = panel?.session.status.summary;
  if (summary && summary.divergence === undefined) void window.showInformationMessage(NO_DIVERGENCE);
  else panel?.run('firstDivergence');
}

async function pickSides(first: Uri | undefined): Promise<Sides | undefined> {
  const other = await pickSide(first);
  if (!other) return undefined;
  if (!first) return other.kind === 'document' ? pickSides(Uri.parse(other.uri)) : undefined;
  // The older text goes on the left, so that unsaved edits read as additions.
  return other.kind === 'saved' ? { a: other, b: documentSide(first) } : { a: documentSide(first), b: other };
}

/** Menus pass arguments of their own. */
function asUri(argument: unknown): Uri | undefined {
  return argument instanceof Uri ? argument : undefined;
}

/** Keeps the context keys that decide which commands the palette offers. */
function trackContext(comparisons: OpenComparisons): Disposable {
  return comparisons.onDidChange(() => {
    const status = comparisons.current?.session.status;
    void commands.executeCommand('setContext', 'approxDiff.canRefine', status && canRefine(status));
    void commands.executeCommand('setContext', 'approxDiff.canStop', status && isWorking(status));
  });
}
