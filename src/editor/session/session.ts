import { Disposable, EventEmitter, Uri, workspace, type TextDocument } from 'vscode';
import type { FormatName } from '../../comparison/export/formats';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import type { MaskInfo } from '../../logs/masks/catalog';
import type { Source } from '../../text/sources/source';
import type { DiskChange, MaskChoice } from '../../view/protocol';
import { ComparisonClient } from '../../worker/comparison/client';
import type { Status, WorkerMethods } from '../../worker/comparison/protocol';
import type { Remote } from '../../support/rpc';
import { failure, INITIAL_STATUS } from '../../worker/comparison/status';
import { watchFile } from './diskWatch';
import { log, logStatus } from '../log';
import { MaskSwitches } from './maskSwitches';
import { MASK_SETTINGS, MATCHING_SETTINGS, readSettings, type Settings } from './settings';
import { nameOf, showsDocument, sourceOf, type Sides } from './side';
import type { Recipe } from '../panel/storedPanel';

interface SessionOptions {
  readonly switches?: readonly MaskChoice[];
  /** Whether `approxDiff.autoRefine` applies. */
  readonly mayAutoRefine?: boolean;
}

/** Two sides being compared, and the worker that does it. It needs no panel. */
export class Session implements Disposable {
  private readonly changed = new EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  private readonly outdatedSides = new Set<SideName>();
  private readonly diskChanges = new Map<SideName, DiskChange>();
  private readonly watchers: Disposable[] = [];
  private readonly subscriptions: Disposable;
  private readonly switches = new MaskSwitches();
  /** Outlives a restart, so that the menu stays as it is meanwhile. */
  private reportedMasks: readonly MaskInfo[] = [];
  private settings: Settings;
  private currentStatus = INITIAL_STATUS;
  private client?: ComparisonClient;
  /** Resolves when earlier workers have given their memory back, which the next one may need. */
  private released: Promise<unknown> = Promise.resolve();
  private mayAutoRefine: boolean;
  /** Tells a start that is still waiting for its sources that it has been overtaken. */
  private generation = 0;

  constructor(
    private currentSides: Sides,
    { switches = [], mayAutoRefine = true }: SessionOptions = {},
  ) {
    this.mayAutoRefine = mayAutoRefine;
    for (const mask of switches) this.switches.set(mask);
    this.settings = readSettings(currentSides);
    this.subscriptions = Disposable.from(
      this.changed,
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.markOutdated(document);
      }),
      // After a reload of the window, unsaved text may come back later than its comparison.
      workspace.onDidOpenTextDocument((document) => {
        if (document.isDirty && document.uri.scheme === 'file') this.markOutdated(document);
      }),
      workspace.onDidChangeConfiguration((event) => {
        const isAffected = (setting: string): boolean => event.affectsConfiguration(setting);
        if (MASK_SETTINGS.some(isAffected)) this.switches.clear();
        if (MATCHING_SETTINGS.some(isAffected)) void this.restart();
      }),
    );
    void this.restart();
  }

  get sides(): Sides {
    return this.currentSides;
  }

  get title(): string {
    return `${nameOf(this.sides.a)} ≈ ${nameOf(this.sides.b)}`;
  }

  get recipe(): Recipe {
    return { sides: this.sides, switches: this.switches.all };
  }

  get status(): Status {
    return this.currentStatus;
  }

  /** Missing until the sources are known. */
  get worker(): Remote<WorkerMethods> | undefined {
    return this.client?.methods;
  }

  get masks(): MaskChoice[] {
    return this.switches.choices(this.reportedMasks, this.settings.text);
  }

  switchMask(mask: MaskChoice): void {
    this.switches.set(mask);
    void this.restart();
  }

  swap(): void {
    this.currentSides = { a: this.sides.b, b: this.sides.a };
    void this.restart();
  }

  /** From here on it refines only on request, after a restart too. */
  stop(): void {
    this.mayAutoRefine = false;
    void this.worker?.stop.asEvent();
  }

  async exportTo(path: string, format: FormatName): Promise<void> {
    if (!this.client) throw new Error('There is no result yet.');
    await this.client.exportTo(path, format);
  }

  /** Whether a side has been edited, or has changed on disk, since it was read. */
  isOutdated(side: SideName): boolean {
    return this.outdatedSides.has(side) || this.diskChanges.has(side);
  }

  diskChange(side: SideName): DiskChange | undefined {
    return this.diskChanges.get(side);
  }

  sideShowing(document: TextDocument): SideName | undefined {
    return SIDE_NAMES.find((side) => showsDocument(this.sides[side], document));
  }

  /** Resolves when the budget has ended, or the work has without a result. It does not wait for refining. */
  async firstOutcome(): Promise<Status> {
    while (this.status.activity.kind === 'reading' || this.status.activity.kind === 'aligning') {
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
    this.diskChanges.clear();
    this.settings = readSettings(this.sides);
    log().info(`${this.title}: reading`);
    this.setStatus(INITIAL_STATUS);
    try {
      const [a, b] = await Promise.all(SIDE_NAMES.map((side) => this.watchedSource(side, generation)));
      await this.released;
      if (generation !== this.generation) return;
      const text = this.switches.applyTo(this.settings.text);
      const autoRefine = this.mayAutoRefine && this.settings.autoRefine;
      const request = { ...this.settings, a, b, text, autoRefine };
      this.client = new ComparisonClient(request, (status) => this.setStatus(status));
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
    this.released = Promise.all([this.released, this.client?.close()]);
    this.client = undefined;
    for (const watcher of this.watchers.splice(0)) watcher.dispose();
    return ++this.generation;
  }

  private async watchedSource(name: SideName, generation: number): Promise<Source> {
    const side = this.sides[name];
    if (side.kind === 'text') return sourceOf(side);
    const watcher = await watchFile(Uri.parse(side.uri), (change) => {
      if (this.diskChanges.get(name) === change) return;
      log().info(`${this.title}: ${nameOf(side)} was ${change} on disk`);
      this.diskChanges.set(name, change);
      this.changed.fire();
    });
    if (generation === this.generation) this.watchers.push(watcher);
    else watcher.dispose();
    return sourceOf(side);
  }

  private markOutdated(document: TextDocument): void {
    for (const side of SIDE_NAMES) {
      if (this.isOutdated(side) || !showsDocument(this.sides[side], document)) continue;
      this.outdatedSides.add(side);
      this.changed.fire();
    }
  }

  private setStatus(status: Status): void {
    if (status.activity.kind !== this.status.activity.kind) logStatus(this.title, status);
    if (status.warning && status.warning !== this.status.warning) log().warn(`${this.title}: ${status.warning}`);
    this.currentStatus = status;
    this.reportedMasks = status.input?.masks ?? this.reportedMasks;
    this.changed.fire();
  }
}
