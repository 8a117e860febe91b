import type { Query, SearchStep } from '../../comparison/find/lineSearch';
import type { LineRef } from '../../text/sides';
import type { Span } from '../../text/spans';
import type { FindMethods, FindProgress } from '../../worker/comparison/protocol';
import type { Remote } from '../../support/threads/rpc';
import { messageOf } from '../../support/errors';
import { Store } from '../common/store';

export interface FindState extends FindProgress {
  readonly isOpen: boolean;
  /** Increases whenever the text field should take the focus. */
  readonly focusRequests: number;
  readonly query: Query;
  readonly error?: string;
  /** What matches in the lines around the screen, by their text. */
  readonly spans?: ReadonlyMap<string, readonly Span[]>;
}

/** What `Finder` needs from the viewport. */
export interface FindSurface {
  /** Where a step starts: at the match while that is on screen, and otherwise at the top. */
  origin(match: LineRef | undefined): Promise<LineRef | undefined>;
  show(match: LineRef): void;
  /** The texts of the lines on and near the screen. Undefined while there are no rows. */
  texts(): string[] | undefined;
}

type Direction = SearchStep['direction'];

const UNSEARCHED = { count: 0, fraction: 0, match: undefined, error: undefined, spans: undefined };

/** Runs the worker's search one slice at a time. It cancels by asking for no more slices. */
export class Finder extends Store<FindState> {
  /** Steps that wait for the search to get far enough. */
  private steps: Direction[] = [];
  /** Increases with each restart, so that answers to earlier requests are dropped. */
  private generation = 0;
  private isRunning = false;
  private highlighted = new Set<string>();

  constructor(
    private readonly worker: Pick<Remote<FindMethods>, keyof FindMethods>,
    private readonly surface: FindSurface,
  ) {
    super({ isOpen: false, focusRequests: 0, query: { text: '', isRegex: false, matchCase: false }, ...UNSEARCHED });
  }

  open(): void {
    if (!this.value.isOpen) this.restart({ isOpen: true }, []);
    this.update({ focusRequests: this.value.focusRequests + 1 });
  }

  close(): void {
    this.restart({ isOpen: false }, []);
  }

  search(changes: Partial<Query>): void {
    this.restart({ query: { ...this.value.query, ...changes } }, ['here']);
  }

  /** Call when the files are read again. The search restarts once there are rows. Follow passes `keepsMatch`. */
  forget(keepsMatch = false): void {
    this.restart({ match: keepsMatch ? this.value.match : undefined }, []);
  }

  step(direction: Exclude<Direction, 'here'>): void {
    if (!this.value.isOpen) this.open();
    this.steps.push(direction);
    void this.run();
  }

  /** Call when other lines have come near the screen. */
  highlight(): void {
    void this.run();
  }

  private restart(changes: Partial<FindState>, steps: Direction[]): void {
    this.generation++;
    this.steps = steps;
    this.highlighted.clear();
    this.update({ ...UNSEARCHED, ...changes });
    void this.run();
  }

  /** Sends one request at a time, so that a request for rows never waits behind many. */
  private async run(): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    for (let task; (task = this.nextTask());) {
      const { generation } = this;
      const isWanted = (): boolean => generation === this.generation;
      await task(isWanted).catch((error: unknown) => {
        if (isWanted()) this.update({ ...UNSEARCHED, error: messageOf(error) });
      });
    }
    this.isRunning = false;
  }

  private nextTask(): ((isWanted: () => boolean) => Promise<void>) | undefined {
    const { isOpen, query, error, fraction } = this.value;
    if (!isOpen || !query.text || error) return undefined;
    const texts = this.surface.texts();
    if (!texts) return undefined;
    if (texts.some((text) => !this.highlighted.has(text)))
      return (isWanted): Promise<void> => this.readSpans(texts, isWanted);
    return fraction < 1 || this.steps.length > 0 ? (isWanted): Promise<void> => this.searchSlice(isWanted) : undefined;
  }

  private async readSpans(texts: string[], isWanted: () => boolean): Promise<void> {
    this.highlighted = new Set(texts);
    const spans = await this.worker.findSpans(this.value.query, texts);
    if (isWanted()) this.update({ spans: new Map(texts.map((text, index) => [text, spans[index]])) });
  }

  private async searchSlice(isWanted: () => boolean): Promise<void> {
    const { query, match: current } = this.value;
    const direction = this.steps.at(0);
    const from = direction && (await this.surface.origin(current));
    // When the step starts from the top line and not from the current match, a match on that line counts as the next.
    const step: SearchStep | undefined = from && {
      from,
      direction: direction === 'next' && from !== current ? 'here' : direction,
    };
    const { count, fraction, match } = await this.worker.find(query, step);
    if (!isWanted()) return;
    if (direction && (match || fraction === 1)) this.steps.shift();
    this.update({ count, fraction, match: match ?? current });
    if (match) this.surface.show(match);
  }

  private update(changes: Partial<FindState>): void {
    this.set({ ...this.value, ...changes });
  }
}
