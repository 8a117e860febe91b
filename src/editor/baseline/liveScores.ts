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
import { LiveScore, type Subject } from './liveScore';
import { referenceTo } from './reference';
import type { Baseline, BaselineStore } from './store';

/** This many scores are kept while out of sight, so that going back to a tab reads nothing again. */
const MAX_SCORES = 8;

/** A shorter file is read soon enough after its first edit. */
const MIN_LINES_TO_READ_AHEAD = 10_000;

/** Decides which of the tabs in sight are scored, and against what. */
export class LiveScores implements Disposable {
  private readonly changed = new EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  /** The least recently seen score comes first. */
  private readonly scores = new Map<string, LiveScore>();
  private readonly subscriptions: Disposable;
  private inSight = new Map<Tab, LiveScore>();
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
    const score = activeTab && this.inSight.get(activeTab);
    return score?.subject.reason === 'unsaved' && !activeTab?.isDirty ? undefined : score;
  }

  /** The score of a document in sight against its chosen baseline. */
  againstBaseline(document: TextDocument): LiveScore | undefined {
    return [...this.inSight.values()].find(
      ({ subject }) => subject.reason === 'baseline' && subject.document === document,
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
    this.inSight = new Map();
    for (const { activeTab } of window.tabGroups.all) {
      const score = activeTab && this.scoreOfTab(activeTab);
      if (score) this.inSight.set(activeTab, score);
    }
    const wanted = new Set(this.inSight.values());
    for (const [key, score] of this.scores) {
      score.setInSight(wanted.has(score));
      // The figure of the last unsaved edits says nothing of the next.
      const isSpent = this.scores.size > MAX_SCORES || score.subject.reason === 'unsaved';
      if (wanted.has(score) || !(isSpent || score.subject.document?.isClosed || score.state.kind === 'failed'))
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

  private scoreOf(reason: Subject['reason'], uri: Uri, baseline: Baseline): LiveScore {
    const key = JSON.stringify([reason, uri.toString(), baseline]);
    const document = openDocument(uri);
    let score = this.scores.get(key);
    if (!score || score.subject.document !== document) {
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

  /** The next new file gets the same name. */
  private forgetIfUntitled({ input }: Tab): void {
    if (!(input instanceof TabInputText) || input.uri.scheme !== 'untitled') return;
    const file = input.uri.toString();
    if (!openUris().some((uri) => uri.toString() === file)) void this.store.set(file, undefined);
  }
}
