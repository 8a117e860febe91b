import { Disposable, EventEmitter, workspace, type TextDocument } from 'vscode';
import { FORMATS, type FormatName } from '../../comparison/export/formats';
import type { AlgorithmName } from '../../lcs/choices';
import type { MaskInfo } from '../../logs/masks/catalog';
import { messageOf } from '../../support/errors';
import type { Remote } from '../../support/threads/rpc';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import type { DiskChange, MaskChoice } from '../../view/protocol';
import { ComparisonClient, exportStrictly } from '../../worker/comparison/client';
import type { ComparisonRequest } from '../../worker/comparison/job';
import type { Status, WorkerMethods } from '../../worker/comparison/protocol';
import { failure, hasFirstOutcome, INITIAL_STATUS } from '../../worker/comparison/status';
import { log, logStatus } from '../log';
import type { SessionSpec } from '../panel/storedPanel';
import { Follower } from './follower';
import { MaskSwitches } from './maskSwitches';
import { scopesOf, type Scope } from './scopes';
import { MASK_SETTINGS, MATCHING_SETTINGS, readSettings } from './settings';
import { nameOf, showsDocument, sourceOf, type Side, type Sides } from './side';
import { watchSides, type SideChange } from './sideWatch';

interface SessionOptions extends Partial<Omit<SessionSpec, 'sides'>> {
  /** Whether `approxDiff.autoRefine` applies. */
  readonly mayAutoRefine?: boolean;
}

/**
 * A revision numbers a result, so that the view can tell stale rows. Each worker counts from its own multiple of this,
 * so that no number repeats.
 */
const REVISIONS_PER_READING = 1_000_000;

/** Two sides being compared, and the worker that does it. It needs no panel. */
export class Session implements Disposable {
  private readonly changed = new EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  /** Known once the comparison has started. */
  scopes: readonly Scope[] = [];
  follows: boolean;
  goodRuns: readonly Side[];
  /** Increases whenever the sides are read again, or appended lines are. */
  readCount = 0;

  private readonly changes = new Map<SideName, SideChange>();
  private readonly subscriptions: Disposable;
  private readonly switches = new MaskSwitches();
  private readonly follower = new Follower(() => this.catchUp());
  /** Kept over a restart, so that the menu of masks does not go empty meanwhile. */
  private reportedMasks: readonly MaskInfo[] = [];
  private settings = readSettings([]);
  private currentStatus = INITIAL_STATUS;
  private client?: ComparisonClient;
  /** While following: the new worker until it replaces `client`, and then the old one until it is closed. */
  private standby?: ComparisonClient;
  private watcher?: Disposable;
  /** Resolves when earlier workers have given their memory back, which the next one may need. */
  private released: Promise<unknown> = Promise.resolve();
  private mayAutoRefine: boolean;
  /** Increases with each restart, so that pending work of an earlier one can tell that it is obsolete. */
  private generation = 0;
  /** A picker or a notification may outlast the panel, and then ask for a new start. */
  private isDisposed = false;

  constructor(
    private currentSides: Sides,
    { switches = [], follows = false, goodRuns = [], mayAutoRefine = true }: SessionOptions = {},
  ) {
    this.follows = follows;
    this.goodRuns = goodRuns;
    this.mayAutoRefine = mayAutoRefine;
    for (const mask of switches) this.switches.set(mask);
    this.subscriptions = Disposable.from(
      this.changed,
      workspace.onDidChangeConfiguration((event) => {
        const isAffected = (setting: string): boolean => event.affectsConfiguration(setting);
        if (MASK_SETTINGS.some(isAffected)) this.switches.reset([this.settings.text, readSettings(this.scopes).text]);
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

  get spec(): SessionSpec {
    return { sides: this.sides, switches: this.switches.all, follows: this.follows, goodRuns: this.goodRuns };
  }

  get status(): Status {
    return this.currentStatus;
  }

  /** Missing until the sources are known. */
  get worker(): Remote<WorkerMethods> | undefined {
    return this.client?.methods;
  }

  /** Whether `approxDiff.split` applies. Line numbers then count pieces, and do not match the files' lines. */
  get isSplit(): boolean {
    return Boolean(this.settings.text.split);
  }

  get algorithm(): AlgorithmName {
    return this.settings.aligner.algorithm;
  }

  get masks(): MaskChoice[] {
    return this.switches.choices(this.reportedMasks, this.settings.text);
  }

  switchMask(mask: MaskChoice): void {
    this.switches.set(mask);
    void this.restart();
  }

  /** Removes the user's switch, so that the settings decide again. */
  undoSwitch(mask: MaskChoice): void {
    this.switches.remove(mask);
    void this.restart();
  }

  setGoodRuns(goodRuns: readonly Side[]): void {
    this.goodRuns = goodRuns;
    void this.restart();
  }

  swap(): void {
    this.currentSides = { a: this.sides.b, b: this.sides.a };
    void this.restart();
  }

  toggleFollow(): void {
    this.follows = !this.follows;
    // A followed log is compared only with the part of A that it has reached, so both on and off need a new comparison.
    if (this.status.input?.isLog !== false || (this.follows && this.changes.size > 0)) this.follower.request();
    else this.follower.cancel();
    this.changed.fire();
  }

  /** Also turns automatic refining off for this session, restarts included. */
  stop(): void {
    this.mayAutoRefine = false;
    void this.worker?.stop.asEvent();
  }

  async exportTo(path: string, format: FormatName): Promise<void> {
    if (!this.client) throw new Error('There is no result yet.');
    if (!FORMATS[format].isStrict) return this.client.exportTo(path, format);
    if (this.changes.size > 0) throw new Error('A side has changed since it was compared. Compare again first.');
    await exportStrictly(await this.request(), path, format);
  }

  /** Whether a side has been edited, or has changed on disk, since it was read. */
  isOutdated(side: SideName): boolean {
    return this.unfollowedChange(side) !== undefined;
  }

  diskChange(side: SideName): DiskChange | undefined {
    const change = this.unfollowedChange(side);
    return change === 'edited' ? undefined : change;
  }

  sideShowing(document: TextDocument): SideName | undefined {
    return SIDE_NAMES.find((side) => showsDocument(this.sides[side], document));
  }

  /** Resolves with the first result, or when the work fails or is cancelled. It does not wait for refining. */
  async firstOutcome(): Promise<Status> {
    while (!hasFirstOutcome(this.status)) {
      await new Promise<void>((resolve) => {
        const listener = this.onDidChange(() => resolve(void listener.dispose()));
      });
    }
    return this.status;
  }

  /** Reads both sides as they are now and compares them. */
  async restart(): Promise<void> {
    if (this.isDisposed) return;
    const generation = this.closeWorkers();
    this.changes.clear();
    this.readCount++;
    log().info(`${this.title}: reading`);
    this.setStatus(INITIAL_STATUS);
    try {
      const watcher = await watchSides(this.sides, (side, change) => void this.noteChange(side, change));
      if (generation !== this.generation) return void watcher.dispose();
      this.watcher = watcher;
      const [request] = await Promise.all([this.request(), this.released]);
      if (generation === this.generation) this.client = this.startWorker(request);
    } catch (error) {
      if (generation === this.generation) this.setStatus({ activity: failure(error) });
    }
  }

  dispose(): void {
    this.isDisposed = true;
    this.closeWorkers();
    this.setStatus({ activity: { kind: 'cancelled' } });
    this.subscriptions.dispose();
  }

  private async request(readCount = this.readCount): Promise<ComparisonRequest> {
    const { sides } = this;
    const [scopes, a, b] = await Promise.all([scopesOf(sides), sourceOf(sides.a), sourceOf(sides.b)]);
    const goodRuns = await Promise.all(this.goodRuns.map(sourceOf));
    const settings = readSettings(scopes);
    [this.scopes, this.settings] = [scopes, settings];
    // Follow does not refine, as the next change would discard that work.
    const autoRefine = this.mayAutoRefine && settings.autoRefine && !this.follows;
    const firstRevision = readCount * REVISIONS_PER_READING;
    const text = this.switches.applyTo(settings.text);
    return { ...settings, a, b, goodRuns, text, autoRefine, firstRevision, follows: this.follows };
  }

  private startWorker(request: ComparisonRequest): ComparisonClient {
    const client: ComparisonClient = new ComparisonClient(
      request,
      (status) => client === this.client && this.setStatus(status),
    );
    return client;
  }

  private closeWorkers(): number {
    this.released = Promise.all([this.released, this.client?.close(), this.standby?.close()]);
    this.watcher?.dispose();
    this.follower.cancel();
    this.client = this.standby = this.watcher = undefined;
    return ++this.generation;
  }

  /** A side's change, unless Follow is about to compare it. */
  private unfollowedChange(side: SideName): SideChange | undefined {
    const change = this.changes.get(side);
    return this.willFollow(change) ? undefined : change;
  }

  private willFollow(change?: SideChange): boolean {
    return this.follows && change !== 'deleted';
  }

  private async noteChange(side: SideName, change: SideChange): Promise<void> {
    const { client, generation } = this;
    if (!this.follows && this.changes.get(side) === change) return;
    // New permissions or a new time are no change of the text.
    if (change === 'changed' && (await client?.isUnchanged(side).catch(() => false))) {
      if (this.changes.get(side) !== 'edited' && this.changes.delete(side)) this.changed.fire();
    } else if (generation === this.generation) {
      if (this.willFollow(change)) {
        this.changes.set(side, change);
        return this.follower.request();
      }
      if (change === 'edited' && this.changes.has(side)) return;
      log().info(`${this.title}: ${nameOf(this.sides[side])} was ${change}`);
      this.changes.set(side, change);
      this.changed.fire();
    }
  }

  private async catchUp(): Promise<void> {
    const { generation } = this;
    await this.firstOutcome();
    try {
      if (generation !== this.generation) return;
      const mayHaveGrown = this.follows && this.changes.size === 1 && this.changes.get('b') === 'changed';
      // Cleared before reading: a change that arrives later may be missed by this read, and must stay noted.
      this.changes.clear();
      if (mayHaveGrown && (await this.client?.readAppended())) {
        this.readCount++;
        return this.changed.fire();
      }
      const request = await this.request(this.readCount + 1);
      if (generation !== this.generation) return;
      const successor = (this.standby = this.startWorker(request));
      const status = await successor.firstOutcome;
      if (generation !== this.generation) return;
      if (status.activity.kind === 'failed') throw new Error(status.activity.message);
      [this.client, this.standby] = [successor, this.client];
      this.readCount++;
      this.setStatus(status);
    } catch (error) {
      log().warn(`${this.title}: ${messageOf(error)}`);
      if (generation === this.generation) this.setStatus({ ...this.status, activity: failure(error) });
    } finally {
      if (generation === this.generation) await this.standby?.close();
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
