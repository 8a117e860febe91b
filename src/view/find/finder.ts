import type { Query, SearchStep } from '../../comparison/find/lineSearch';
import type { LineRef } from '../../text/sides';
import type { Span } from '../../text/spans';
import type { FindMethods, FindProgress } from '../../worker/comparison/protocol';
import type { Remote } from '../../support/rpc';
import { messageOf } from '../../support/errors';
import { Store } from '../common/store';

export interface FindState extends FindProgress {
  readonly isOpen: boolean;
  /** Goes up whenever the reader asks for the field. */
  readonly focusRequests: number;
  readonly query: Query;
  readonly error?: string;
  /** What matches in the lines around the screen, by their text. */
  readonly spans?: ReadonlyMap<string, readonly Span[]>;
}

/** What a search needs of the rows. */
export interface FindSurface {
  /** Where a step starts: at the match while that is on screen, and otherwise at the top. */
  origin(match: LineRef | undefined): Promise<LineRef | undefined>;
  show(match: LineRef): void;
  /** Of the lines around the screen. Nothing while there are no rows. */
  texts(): string[] | undefined;
}

type Direction = SearchStep['direction'];

const UNSEARCHED = { count: 0, fraction: 0, match: undefined, error: undefined, spans: undefined };

/** Drives the worker's search a slice at a time. To cancel it is to stop asking. */
export class Finder extends Store<FindState> {
  /** Steps that wait for the search to get far enough. */
  private steps: Direction[] = [];
  /** Tells an answer that it is no longer wanted. */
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

  /** For when the files are read anew. The search starts over once there are rows again. A log that has grown keeps its match. */
  forget(keepsMatch = false): void {
    this.restart({ match: keepsMatch ? this.value.match : undefined }, []);
  }

  step(direction: Exclude<Direction, 'here'>): void {
    if (!this.value.isOpen) this.open();
    this.steps.push(direction);
    void this.run();
  }

  /** For when other lines have come near the screen. */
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

  /** One request at a time, so that rows never queue behind many. */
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
    return fraction < 1 || this.steps.length > 0 ? (isWanted): Promise<void> => this.searchOn(isWanted) : undefined;
  }

  private async readSpans(texts: string[], isWanted: () => boolean): Promise<void> {
    this.highlighted = new Set(texts);
    const spans = await this.worker.findSpans(this.value.query, texts);
    if (isWanted()) this.update({ spans: new Map(texts.map((text, index) => [text, spans[index]])) });
  }

  private async searchOn(isWanted: () => boolean): Promise<void> {
    const { query, match: current } = this.value;
    const direction = this.steps.at(0);
    const from = direction && (await this.surface.origin(current));
    // A match on the top line is the next one, unless it is the current one.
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
