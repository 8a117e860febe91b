import { Disposable, EventEmitter, workspace, type TextDocument } from 'vscode';
import { SIDE_NAMES, type SideName } from '../comparison/rows';
import { ComparisonClient } from '../worker/client';
import type { Status, WorkerMethods } from '../worker/protocol';
import type { Remote } from '../worker/rpc';
import { failure, INITIAL_STATUS, isWorking } from '../worker/status';
import { MATCHING_SETTINGS, readSettings } from './settings';
import { showsDocument, sourceOf, type Sides } from './side';

/** Two sides being compared, and the worker that does it. It needs no panel. */
export class Session implements Disposable {
  private readonly changed = new EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  private readonly outdatedSides = new Set<SideName>();
  private readonly subscriptions: Disposable;
  private currentStatus = INITIAL_STATUS;
  private client?: ComparisonClient;
  /** Tells a start that is still waiting for its sources that it has been overtaken. */
  private generation = 0;

  constructor(readonly sides: Sides) {
    this.subscriptions = Disposable.from(
      this.changed,
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.markOutdated(document);
      }),
      workspace.onDidChangeConfiguration((event) => {
        if (MATCHING_SETTINGS.some((setting) => event.affectsConfiguration(setting))) void this.restart();
      }),
    );
    void this.restart();
  }

  get status(): Status {
    return this.currentStatus;
  }

  /** Missing until the sources are known. */
  get worker(): Remote<WorkerMethods> | undefined {
    return this.client?.methods;
  }

  /** Whether a side has been edited since it was read. */
  isOutdated(side: SideName): boolean {
    return this.outdatedSides.has(side);
  }

  sideShowing(document: TextDocument): SideName | undefined {
    return SIDE_NAMES.find((side) => showsDocument(this.sides[side], document));
  }

  /** Resolves when no work is in hand. */
  async settled(): Promise<Status> {
    while (isWorking(this.status)) {
      await new Promise<void>((resolve) => {
        const listener = this.onDidChange(() => resolve(void listener.dispose()));
      });
    }
    return this.status;
  }

  /** Reads both sides as they are now and compares them. */
  async restart(): Promise<void> {
    const generation = this.closeWorker();
    this.outdatedSides.clear();
    this.setStatus(INITIAL_STATUS);
    try {
      const [a, b] = await Promise.all([sourceOf(this.sides.a), sourceOf(this.sides.b)]);
      if (generation !== this.generation) return;
      this.client = new ComparisonClient({ a, b, ...readSettings() }, (status) => this.setStatus(status));
    } catch (error) {
      if (generation === this.generation) this.setStatus({ activity: failure(error) });
    }
  }

  dispose(): void {
    this.closeWorker();
    this.setStatus({ activity: { kind: 'cancelled' } });
    this.subscriptions.dispose();
  }

  private closeWorker(): number {
    void this.client?.close();
    this.client = undefined;
    return ++this.generation;
  }

  private markOutdated(document: TextDocument): void {
    for (const side of SIDE_NAMES) {
      if (this.isOutdated(side) || !showsDocument(this.sides[side], document)) continue;
      this.outdatedSides.add(side);
      this.changed.fire();
    }
  }

  private setStatus(status: Status): void {
    this.currentStatus = status;
    this.changed.fire();
  }
}
