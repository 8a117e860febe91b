import {
  commands,
  Disposable,
  EventEmitter,
  ThemeColor,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  Uri,
  window,
  type TreeDataProvider,
} from 'vscode';
import type { FileComparison } from '../../comparison/runs/compareRuns';
import { describeFiles, describeNames, describeFindings, describeOutcome } from '../../comparison/runs/describe';
import { pluralize } from '../../support/counting';
import { printable, STRAY_BYTE } from '../../support/quoting';
import type { Remote } from '../../support/threads/rpc';
import type { RunsMethods, RunsOutcome } from '../../worker/runs/protocol';
import { inThread } from '../commands/inThread';
import type { OpenComparisons } from '../panel/openComparisons';
import { showFailure } from '../failures';
import { readExclusions, readSettings } from '../session/settings';
import { documentSide, fileName, type Side, type Sides } from '../session/side';
import { isFolder } from './locations';

const VIEW_ID = 'approxDiff.runs';

const CANNOT_OPEN = 'VS Code cannot open it, as its name is not Unicode.';

interface ComparedRuns extends RunsOutcome {
  readonly a: Uri;
  readonly b: Uri;
}

interface FileNode {
  readonly runs: ComparedRuns;
  readonly file: FileComparison;
}

type Node = ComparedRuns | FileNode;

/** The Explorer's tree of compared folders and archives. Its items open comparisons. */
export class RunsTree implements TreeDataProvider<Node>, Disposable {
  private readonly changed = new EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;

  /** The latest first. */
  private compared: ComparedRuns[] = [];
  private readonly subscriptions: Disposable;

  constructor(comparisons: OpenComparisons) {
    this.subscriptions = Disposable.from(
      this.changed,
      window.registerTreeDataProvider(VIEW_ID, this),
      commands.registerCommand('approxDiff.openRunFile', async (node: FileNode) =>
        comparisons.reveal(await sidesOf(node)),
      ),
      commands.registerCommand('approxDiff.refreshRuns', ({ a, b }: ComparedRuns) => this.compare(a, b)),
      commands.registerCommand('approxDiff.swapRuns', ({ a, b }: ComparedRuns) => this.compare(b, a)),
      commands.registerCommand('approxDiff.closeRuns', (runs: ComparedRuns) => this.show(this.without(runs))),
    );
  }

  async compare(a: Uri, b: Uri): Promise<undefined> {
    const [runA, runB] = [a, b].map((uri) => ({ kind: 'file', name: fileName(uri), path: uri.fsPath }) as const);
    // The files may be of any language, and trimming whitespace would hide a real change in some, such as Python.
    const text = {
      ...readSettings([a, b].map((uri) => ({ uri, languageId: 'plaintext' }))).text,
      whitespace: 'keep',
    } as const;
    const title = `Comparing ${runA.name} and ${runB.name}`;
    const outcome = await inThread('runsWorker.js', title, (thread: Remote<RunsMethods>) =>
      thread.compareRuns(runA, runB, text, readExclusions()),
    ).then(undefined, showFailure);
    if (!outcome) return;
    await this.show([{ a, b, ...outcome }, ...this.without({ a, b }, { a: b, b: a })]);
    await commands.executeCommand(`${VIEW_ID}.focus`);
  }

  getChildren(node?: Node): Node[] {
    if (!node) return this.compared;
    return 'files' in node ? node.files.map((file) => ({ runs: node, file })) : [];
  }

  getTreeItem(node: Node): TreeItem {
    if ('file' in node) return itemOf(node);
    const item = new TreeItem(`${fileName(node.a)} ≈ ${fileName(node.b)}`, TreeItemCollapsibleState.Expanded);
    return Object.assign(item, { description: describeFiles(node.files, node.excluded), contextValue: 'runs' });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private without(...pairs: Pick<ComparedRuns, 'a' | 'b'>[]): ComparedRuns[] {
    return this.compared.filter(
      (runs) => !pairs.some(({ a, b }) => runs.a.fsPath === a.fsPath && runs.b.fsPath === b.fsPath),
    );
  }

  private async show(compared: ComparedRuns[]): Promise<void> {
    this.compared = compared;
    this.changed.fire(undefined);
    await commands.executeCommand('setContext', 'approxDiff.hasRuns', compared.length > 0);
  }
}

function itemOf(node: FileNode): TreeItem {
  const { file } = node;
  const { newErrors, values, trouble, kind } = file;
  const names = printable(describeNames(file));
  const item = new TreeItem(names);
  item.description = [
    newErrors && pluralize(newErrors, 'new error'),
    describeOutcome(file),
    values && pluralize(values, 'value'),
  ]
    .filter(Boolean)
    .join(' · ');
  // A file name that is not valid Unicode cannot be put in a URI.
  const hasStrayBytes = STRAY_BYTE.test(describeNames(file));
  const details = [trouble, ...describeFindings(file), file.hint, hasStrayBytes && CANNOT_OPEN];
  item.tooltip = [names, item.description, ...details].filter(Boolean).join('\n');
  item.iconPath = iconOf(file);
  if (kind === 'text' && !hasStrayBytes)
    item.command = { command: 'approxDiff.openRunFile', title: 'Compare', arguments: [node] };
  return item;
}

function iconOf({ newErrors, trouble, equal, values, nameA, nameB }: FileComparison): ThemeIcon {
  if (newErrors > 0) return new ThemeIcon('error', new ThemeColor('list.errorForeground'));
  if (trouble) return new ThemeIcon('warning', new ThemeColor('list.warningForeground'));
  if (nameA === null || nameB === null) return new ThemeIcon(nameA === null ? 'diff-added' : 'diff-removed');
  return new ThemeIcon(equal && values === 0 ? 'check' : 'diff-modified');
}

async function sidesOf({ runs, file }: FileNode): Promise<Sides> {
  async function sideOf(run: Uri, entry: string | null, parts?: readonly string[]): Promise<Side> {
    if (entry === null) return { kind: 'text', name: `Nothing in ${fileName(run)}`, text: '' };
    if (parts) return { kind: 'parts', name: entry, parts: await Promise.all(parts.map((part) => sideOf(run, part))) };
    return (await isFolder(run))
      ? documentSide(Uri.joinPath(run, entry))
      : { kind: 'entry', uri: run.toString(), entry };
  }
  return { a: await sideOf(runs.a, file.nameA, file.partsA), b: await sideOf(runs.b, file.nameB, file.partsB) };
}
