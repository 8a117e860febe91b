import { Disposable, workspace, type TextDocument, type TextDocumentChangeEvent, type Uri } from 'vscode';
import type { BudgetSetting } from '../../lcs/choices';
import type { LineRange } from '../../text/sides';
import type { Line } from '../../text/lines/textFile';
import { LiveThread } from '../../worker/live/liveThread';
import type { Marks } from '../../worker/live/marks';
import type { LiveResult } from '../../worker/live/protocol';
import { messageOf } from '../../support/errors';
import { log } from '../log';
import { MATCHING_SETTINGS, readSettings } from '../session/settings';
import { documentSide, fileName, type Sides } from '../session/side';
import { DocumentFeed } from './documentFeed';
import { transferSide } from './transferSide';
import { watchStored, type Reference } from './reference';
import { DEBOUNCE_MILLISECONDS, IDLE_MILLISECONDS, splitBudget, COOLDOWN_FACTOR } from './timing';
import { scopesOf } from '../session/scopes';

export interface ScoreTarget {
  /** Why the file is scored. Only a chosen baseline gets marks. */
  readonly reason: 'baseline' | 'diffTab' | 'unsaved';
  readonly uri: Uri;
  /** Missing for a file above 50 MB, which VS Code hides from extensions. That file is read from disk. */
  readonly document?: TextDocument;
  readonly reference: Reference;
}

export type LiveState =
  | { readonly kind: 'reading'; readonly percent: number }
  | { readonly kind: 'scored'; readonly result: LiveResult; readonly milliseconds: number }
  | { readonly kind: 'failed'; readonly message: string };

/**
 * The similarity of a file to its reference, kept up to date while its tab is visible. A thread gets the text once. An
 * edit stops the thread's aligning through a shared flag, and after a pause only the edited lines are sent. A quick
 * alignment gives a first figure, and the rest of the budget improves it.
 */
export class LiveScore implements Disposable {
  state: LiveState = { kind: 'reading', percent: 0 };
  /** Undefined between an edit and the arrival of the new text's marks. */
  marks?: Marks;

  private readonly feed?: DocumentFeed;
  private readonly subscriptions: Disposable;
  private thread?: LiveThread;
  private budgetSetting: BudgetSetting = 'auto';
  private readingMilliseconds = 0;
  private isVisible = false;
  private isDue = true;
  /** The next update must read both sides anew, as always when there is no thread. */
  private mustRead = true;
  /** Updates run one after another. */
  private updates = Promise.resolve();
  private updateTimer?: NodeJS.Timeout;
  private idleTimer?: NodeJS.Timeout;

  constructor(
    readonly target: ScoreTarget,
    private readonly onChange: () => void,
  ) {
    const { uri, document, reference } = target;
    const invalidate = (): void => this.invalidate();
    this.feed = document && new DocumentFeed(document);
    this.subscriptions = Disposable.from(
      reference.watch(invalidate),
      document ? workspace.onDidChangeTextDocument((event) => this.noteEdit(event)) : watchStored(uri, invalidate),
      workspace.onDidChangeConfiguration((event) => {
        if (MATCHING_SETTINGS.some((setting) => event.affectsConfiguration(setting))) invalidate();
      }),
    );
  }

  async sides(): Promise<Sides> {
    return { a: await this.target.reference.side(), b: documentSide(this.target.uri) };
  }

  /** A hidden score has no thread, and only notes that it is out of date. */
  setVisible(isVisible: boolean): void {
    if (isVisible === this.isVisible) return;
    this.isVisible = isVisible;
    // A missing document may be about to open, which would replace this score, so wait a little.
    if (isVisible) this.schedule(this.feed ? 0 : DEBOUNCE_MILLISECONDS);
    else this.endThread();
  }

  async baselineLines(range: LineRange, maxLength: number): Promise<Line[]> {
    this.isDue ||= !this.thread;
    await this.enqueueUpdate();
    return (await this.thread?.methods.baselineLines(range, maxLength)) ?? [];
  }

  dispose(): void {
    this.setVisible(false);
    clearTimeout(this.updateTimer);
    this.subscriptions.dispose();
  }

  private noteEdit({ document, contentChanges }: TextDocumentChangeEvent): void {
    if (document !== this.feed?.document || contentChanges.length === 0) return;
    this.feed.record(contentChanges);
    this.marks = undefined;
    this.isDue = true;
    if (this.thread) this.thread.isStale = true;
    // A thread that was ended as idle starts again at once, so that reading overlaps the typing.
    this.schedule(this.thread || this.state.kind === 'failed' ? DEBOUNCE_MILLISECONDS : 0);
  }

  /** Leaves a pending update's timer alone. Otherwise a growing log would postpone it for ever. */
  private invalidate(): void {
    this.isDue = this.mustRead = true;
    if (!this.updateTimer) this.schedule(DEBOUNCE_MILLISECONDS + COOLDOWN_FACTOR * this.readingMilliseconds);
  }

  private schedule(milliseconds: number): void {
    clearTimeout(this.updateTimer);
    this.updateTimer = setTimeout(() => {
      this.updateTimer = undefined;
      void this.enqueueUpdate();
    }, milliseconds);
  }

  private enqueueUpdate(): Promise<void> {
    return (this.updates = this.updates.then(() => this.update()));
  }

  private async update(): Promise<void> {
    if (!this.isDue || !this.isVisible) return;
    this.isDue = false;
    clearTimeout(this.idleTimer);
    const started = performance.now();
    const edits = this.mustRead ? undefined : this.feed?.takeEdits();
    const thread = (edits && this.thread) ?? this.startThread();
    thread.isStale = false;
    try {
      await (edits ? thread.methods.edit(edits) : this.read(thread));
      await this.align(thread, started);
      // Without a document there are no edits or hovers, so the thread is not needed again.
      if (this.feed) this.idleTimer = setTimeout(() => this.endThread(), IDLE_MILLISECONDS);
      else this.endThread();
    } catch (error) {
      if (thread === this.thread) this.fail(error);
      else this.isDue = true;
    }
  }

  private async read(thread: LiveThread): Promise<void> {
    this.mustRead = false;
    const started = performance.now();
    const sides = await this.sides();
    const { text, aligner, budgetSetting } = readSettings(await scopesOf(sides));
    this.budgetSetting = budgetSetting;
    const a = await transferSide(thread, 'a', sides.a);
    const b = await transferSide(thread, 'b', sides.b, this.feed);
    if (!a || !b) {
      thread.isStale = true;
      return this.invalidate();
    }
    // Marks go on an editor's own lines, so `approxDiff.split` does not apply.
    await thread.methods.read({ a, b, text: { ...text, split: undefined }, aligner });
    this.readingMilliseconds = performance.now() - started;
  }

  /** Drops any result that a later edit has made stale. */
  private async align(thread: LiveThread, started: number): Promise<void> {
    for (const budgetSetting of this.feed ? splitBudget(this.budgetSetting) : [this.budgetSetting]) {
      const result = thread.isStale ? undefined : await thread.methods.align(budgetSetting);
      if (!result || thread.isStale) return;
      this.setState({ kind: 'scored', result, milliseconds: performance.now() - started });
      if (this.feed && this.target.reason === 'baseline') await this.mark(thread);
      if (result.matched === result.upperBound) return;
    }
  }

  private async mark(thread: LiveThread): Promise<void> {
    const marks = await thread.methods.marks();
    if (thread.isStale) return;
    this.marks = marks;
    this.onChange();
  }

  private startThread(): LiveThread {
    this.endThread();
    return (this.thread = new LiveThread({
      progressed: (percent): void => {
        if (this.state.kind === 'reading') this.setState({ kind: 'reading', percent });
      },
    }));
  }

  private endThread(): void {
    clearTimeout(this.idleTimer);
    void this.thread?.terminate();
    this.thread = undefined;
    this.mustRead = true;
  }

  private fail(error: unknown): void {
    this.endThread();
    this.marks = undefined;
    log().warn(`${fileName(this.target.uri)} against ${this.target.reference.name}: ${messageOf(error)}`);
    this.setState({ kind: 'failed', message: messageOf(error) });
  }

  private setState(state: LiveState): void {
    this.state = state;
    this.onChange();
  }
}
