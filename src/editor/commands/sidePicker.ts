import {
  CancellationTokenSource,
  env,
  QuickPickItemKind,
  ThemeIcon,
  Uri,
  window,
  workspace,
  type QuickPickItem,
} from 'vscode';
import { withoutIcons } from '../plainText';
import { documentSide, fileName, isStored, type Side } from '../session/side';
import { openUris } from '../tabs';
import { findWorkspaceFiles, suggestFiles, type SuggestedFiles } from './workspaceFiles';
import { viewMayTakeFocus } from '../viewFocus';

export interface Choice extends QuickPickItem {
  readonly resolve?: () => Side | Promise<Side | undefined>;
}

interface PickOptions {
  readonly title?: string;
  /** Listed first. */
  readonly extras?: readonly Choice[];
  /** Listed after the files. */
  readonly alternatives?: readonly Choice[];
}

/** Asks what to compare a file with. With no file, asks for the first side. */
export async function pickSide(first?: Uri, { title, ...more }: PickOptions = {}): Promise<Side | undefined> {
  // The suggestions are gathered before the picker opens, so that no row moves under the pointer.
  const suggested = await suggestFiles(first);
  const picker = window.createQuickPick<Choice>();
  picker.title = title ?? (first ? `Compare ${fileName(first)} with…` : 'Choose the first file to compare');
  picker.placeholder = 'Search files by name';
  picker.matchOnDescription = true;
  picker.ignoreFocusOut = viewMayTakeFocus();
  const list = new ChoiceList(first, more, suggested);
  picker.items = list.items;

  let search: CancellationTokenSource | undefined;
  async function showFiles(query: string): Promise<void> {
    search?.cancel();
    const { token } = (search = new CancellationTokenSource());
    picker.busy = true;
    const files = query ? await findWorkspaceFiles(query, token).catch(() => []) : [];
    if (token.isCancellationRequested) return;
    if (query ? list.add(files) : list.reset()) picker.items = list.items;
    picker.busy = false;
  }

  const choice = await new Promise<Choice | undefined>((resolve) => {
    picker.onDidChangeValue(showFiles);
    picker.onDidAccept(() => picker.selectedItems.length > 0 && resolve(picker.selectedItems[0]));
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  });
  search?.cancel();
  picker.dispose();
  return choice?.resolve?.();
}

/**
 * VS Code draws every row anew when it is given a list, which loses a click, and it reports a choice by its place in
 * the list. So a search only adds at the end, and leaves the list alone if it finds nothing new.
 */
class ChoiceList {
  private readonly initial: readonly Choice[];
  private readonly initialUris = new Set<string>();
  private readonly found = new Map<string, Choice>();

  constructor(
    first: Uri | undefined,
    { extras = [], alternatives = [] }: PickOptions,
    { likely, neighbours }: SuggestedFiles,
  ) {
    if (first) this.initialUris.add(first.toString());
    const unlisted = (uri: Uri): boolean =>
      !this.initialUris.has(uri.toString()) && Boolean(this.initialUris.add(uri.toString()));
    this.initial = [
      ...extras,
      ...section('likely partners', likely.filter(unlisted).map(fileChoice)),
      ...section('open tabs', openUris().filter(unlisted).map(fileChoice)),
      ...section('workspace files', neighbours.filter(unlisted).map(fileChoice)),
      ...section('', [...alternatives, ...otherChoices(first)]),
    ];
  }

  get items(): Choice[] {
    return [...this.initial, ...section('workspace files', [...this.found.values()])];
  }

  /** True if the list has changed. */
  add(files: Uri[]): boolean {
    const { size } = this.found;
    for (const uri of files) if (!this.initialUris.has(uri.toString())) this.found.set(uri.toString(), fileChoice(uri));
    return this.found.size > size;
  }

  /** Drops what searches have added. True if the list has changed. */
  reset(): boolean {
    const { size } = this.found;
    this.found.clear();
    return size > 0;
  }
}

function section(label: string, items: Choice[]): Choice[] {
  return items.length > 0 ? [{ label, kind: QuickPickItemKind.Separator }, ...items] : [];
}

function fileChoice(uri: Uri): Choice {
  const path = workspace.asRelativePath(uri);
  return {
    label: withoutIcons(fileName(uri)),
    // The whole path, so that a query with a folder in it matches.
    description: path === fileName(uri) ? undefined : withoutIcons(path),
    iconPath: new ThemeIcon('file'),
    resolve: () => documentSide(uri),
  };
}

function otherChoices(first: Uri | undefined): Choice[] {
  const others: Choice[] = [
    { label: 'Browse…', iconPath: new ThemeIcon('folder-opened'), resolve: () => browse(first) },
  ];
  if (first) others.push({ label: 'Clipboard', iconPath: new ThemeIcon('clippy'), resolve: readClipboard });
  if (first && isStored(first)) {
    const saved: Side = { kind: 'saved', uri: first.toString() };
    others.push({
      label: 'Saved copy',
      description: 'without unsaved edits',
      iconPath: new ThemeIcon('save'),
      resolve: () => saved,
    });
  }
  return others;
}

async function browse(near: Uri | undefined): Promise<Side | undefined> {
  const defaultUri = near?.scheme === 'file' ? Uri.joinPath(near, '..') : undefined;
  const picked = await window.showOpenDialog({ defaultUri, title: 'Compare with', openLabel: 'Compare' });
  return picked && documentSide(picked[0]);
}

export async function readClipboard(): Promise<Side | undefined> {
  const text = await env.clipboard.readText();
  if (text) return { kind: 'text', name: 'Clipboard', text };
  void window.showInformationMessage('The clipboard holds no text to compare with.');
  return undefined;
}
