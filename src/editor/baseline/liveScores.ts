import {
  commands,
  Disposable,
  EventEmitter,
  TabInputText,
  TabInputTextDiff,
  window,
  workspace,
  type Tab,
  type TextDocument,
  type TextEditorSelectionChangeEvent,
  type Uri,
} from 'vscode';
import { isStored, openDocument } from '../session/side';
import { activeUri, openUris } from '../tabs';
import { LiveScore, type ScoreTarget } from './liveScore';
import { referenceTo } from './reference';
import type { Baseline, BaselineStore } from './store';

/** The most scores to keep. Those of hidden tabs are kept so that going back to a tab reads nothing again. */
const MAX_SCORES = 8;

/** A file with fewer lines is read quickly enough at its first edit. */
const MIN_LINES_TO_READ_AHEAD = 10_000;

/** Decides which of the visible tabs are scored, and against what. */
export class LiveScores implements Disposable {
  private readonly changed = new EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  /** The least recently seen score comes first. */
  private readonly scores = new Map<string, LiveScore>();
  private readonly subscriptions: Disposable;
  private visible = new Map<Tab, LiveScore>();
  private hadBaseline = false;
  private aboutToBeEdited?: TextDocument;

  constructor(readonly store: BaselineStore) {
    const update = (): void => this.update();
    this.subscriptions = Disposable.from(
      this.changed,
      window.tabGroups.onDidChangeTabGroups(update),
      window.tabGroups.onDidChangeTabs(({ closed }) => {
        closed.forEach((tab) => this.forgetIfUntitled(tab));
        update();
      }),
      window.onDidChangeVisibleTextEditors(update),
      workspace.onDidOpenTextDocument(update),
      workspace.onDidSaveTextDocument(() => (this.aboutToBeEdited = undefined)),
      window.onDidChangeTextEditorSelection((event) => this.expectTyping(event)),
      workspace.onDidRenameFiles(async ({ files }) => {
        for (const { oldUri, newUri } of files) await store.rename(oldUri.toString(), newUri.toString());
        update();
      }),
    );
    update();
  }

  /** The score of the tab in front. */
  get current(): LiveScore | undefined {
    const { activeTab } = window.tabGroups.activeTabGroup;
    const score = activeTab && this.visible.get(activeTab);
    return score?.target.reason === 'unsaved' && !activeTab?.isDirty ? undefined : score;
  }

  /** The score of a visible document against its chosen baseline. */
  againstBaseline(document: TextDocument): LiveScore | undefined {
    return [...this.visible.values()].find(
      ({ target }) => target.reason === 'baseline' && target.document === document,
    );
  }

  async setBaseline(file: Uri, baseline: Baseline | undefined): Promise<void> {
    await this.store.set(file.toString(), baseline);
    this.update();
  }

  dispose(): void {
    Disposable.from(this.subscriptions, ...this.scores.values()).dispose();
  }

  /** Reading a long file takes longer than a typist should wait, so it starts when the cursor is placed. */
  private expectTyping({ textEditor: { document }, kind }: TextEditorSelectionChangeEvent): void {
    const isByUser = kind !== undefined;
    if (!isByUser || document === this.aboutToBeEdited || document.lineCount < MIN_LINES_TO_READ_AHEAD) return;
    this.aboutToBeEdited = document;
    this.update();
  }

  private update(): void {
    this.visible = new Map();
    for (const { activeTab } of window.tabGroups.all) {
      const score = activeTab && this.scoreOfTab(activeTab);
      if (score) this.visible.set(activeTab, score);
    }
    const wanted = new Set(this.visible.values());
    for (const [key, score] of this.scores) {
      score.setVisible(wanted.has(score));
      // A score of unsaved edits is not kept, as it would be wrong for the next edits.
      const isEvictable = this.scores.size > MAX_SCORES || score.target.reason === 'unsaved';
      if (wanted.has(score) || !(isEvictable || score.target.document?.isClosed || score.state.kind === 'failed'))
        continue;
      score.dispose();
      this.scores.delete(key);
    }
    this.updateContext();
    this.changed.fire();
  }

  private scoreOfTab({ input, isDirty, group }: Tab): LiveScore | undefined {
    if (input instanceof TabInputText) {
      const baseline = this.store.get(input.uri.toString());
      if (baseline) return this.scoreOf('baseline', input.uri, baseline);
      const document = group.isActive && isStored(input.uri) && openDocument(input.uri);
      return document && (isDirty || document === this.aboutToBeEdited)
        ? this.scoreOf('unsaved', input.uri, { kind: 'saved' })
        : undefined;
    }
    if (!(input instanceof TabInputTextDiff && group.isActive)) return undefined;
    return this.scoreOf('diffTab', input.modified, { kind: 'file', uri: input.original.toString() });
  }

  private scoreOf(reason: ScoreTarget['reason'], uri: Uri, baseline: Baseline): LiveScore {
    const key = JSON.stringify([reason, uri.toString(), baseline]);
    const document = openDocument(uri);
    let score = this.scores.get(key);
    if (!score || score.target.document !== document) {
      score?.dispose();
      const reference = referenceTo(baseline, uri, this.store);
      score = new LiveScore({ reason, uri, document, reference }, () => this.changed.fire());
    }
    this.scores.delete(key);
    this.scores.set(key, score);
    return score;
  }

  private updateContext(): void {
    const uri = activeUri();
    const hasBaseline = uri !== undefined && this.store.get(uri.toString()) !== undefined;
    if (hasBaseline !== this.hadBaseline)
      void commands.executeCommand('setContext', 'approxDiff.hasBaseline', (this.hadBaseline = hasBaseline));
  }

  /** VS Code reuses the names of untitled files, and the next one must not inherit a baseline. */
  private forgetIfUntitled({ input }: Tab): void {
    if (!(input instanceof TabInputText) || input.uri.scheme !== 'untitled') return;
    const file = input.uri.toString();
    if (!openUris().some((uri) => uri.toString() === file)) void this.store.set(file, undefined);
  }
}
