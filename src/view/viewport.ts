import type { LineRef } from '../comparison/rows';
import type { Position, Row, RowPage } from '../worker/protocol';
import { messageOf } from '../worker/status';
import { clamp } from './clamp';
import { Store } from './store';

/** Rows fetched beyond the screen, so that scrolling seldom waits. */
const SPARE_ROWS = 40;
/** More are fetched when fewer than this are left. */
const LOW_SPARE_ROWS = 10;
/** How far down the screen a row is put when jumping to it. */
const REVEAL_SHARE = 1 / 4;

export interface ViewportState {
  /** The row at the top edge, with a fraction. An index, as ten million rows are taller than any element can be. */
  readonly top: number;
  /** Where the rows are drawn. It trails `top` while those rows are on their way, which avoids a blank screen. */
  readonly drawnTop: number;
  /** In rows. */
  readonly height: number;
  readonly page?: RowPage;
  /** The row last jumped to, and the change that it is part of. */
  readonly cursor?: { readonly row: number; readonly change?: number };
  readonly error?: string;
}

/** A line, and where on the screen it is. */
interface Place {
  readonly position: Position;
  readonly rowsFromTop: number;
  readonly isCursor: boolean;
}

type ReadRows = (position: Position, reach: number) => Promise<RowPage>;

/** The reader's place in a comparison, and the rows around it. Knows nothing of the DOM. */
export class Viewport extends Store<ViewportState> {
  private latestRevision = 0;
  private readerHasMoved = false;
  /** Kept while the sides are compared anew and there are no rows. */
  private withdrawnPlace?: Place;
  private refreshIsQueued = false;
  private queue = Promise.resolve();

  constructor(private readonly readRows: ReadRows) {
    super({ top: 0, drawnTop: 0, height: 0 });
  }

  /** Resolves when all that was asked for so far is on screen. */
  get settled(): Promise<void> {
    return this.queue;
  }

  /** Follows the worker's newest result. Revision 0 means that there is none. */
  showRevision(revision: number): void {
    this.latestRevision = revision;
    if (revision === 0) this.withdraw();
    else this.queueRefresh();
  }

  resize(height: number): void {
    this.update({ height });
    this.queueRefresh();
  }

  scrollTo(top: number): void {
    this.readerHasMoved = true;
    this.update({ top });
    this.queueRefresh();
  }

  scrollBy(rows: number): void {
    this.scrollTo(this.value.top + rows);
  }

  jumpTo(position: Position): void {
    this.readerHasMoved = true;
    this.enqueue(() => this.reveal(position));
  }

  /** Steps from the cursor while it is on screen, and otherwise from where the reader has scrolled to. */
  stepChange(direction: 'next' | 'previous'): void {
    this.readerHasMoved = true;
    this.enqueue(() => {
      const top = Math.floor(this.value.top);
      const row = this.visibleCursor();
      return this.reveal(direction === 'next' ? { changeAfter: row ?? top - 1 } : { changeBefore: row ?? top });
    });
  }

  /** One request at a time: answers stay in order, and a fast drag asks only for where it has got to. */
  private enqueue(task: () => Promise<void>): void {
    this.queue = this.queue
      .then(() => (this.latestRevision > 0 && this.value.height > 0 ? task() : undefined))
      .catch((error: unknown) => {
        if (this.latestRevision > 0) this.update({ error: messageOf(error) });
      });
  }

  private queueRefresh(): void {
    if (this.refreshIsQueued) return;
    this.refreshIsQueued = true;
    this.queue = this.queue.then(() => void (this.refreshIsQueued = false));
    this.enqueue(() => this.refresh());
  }

  private async refresh(): Promise<void> {
    const { page, top, height } = this.value;
    if (!page || page.revision < this.latestRevision) return this.followRevision();
    if (covers(page, top - LOW_SPARE_ROWS, top + height + LOW_SPARE_ROWS)) return;

    const next = await this.fetch({ row: Math.floor(top) });
    if (next.revision === page.revision) this.update({ page: next, drawnTop: top });
    else await this.followRevision();
  }

  /** Another result numbers the rows anew, so the place is kept by line. */
  private async followRevision(): Promise<void> {
    const place = this.withdrawnPlace ?? (this.readerHasMoved ? this.place() : undefined);
    if (!place) return this.reveal({ changeAfter: -1 });

    const topBefore = this.value.top;
    const page = await this.fetch(place.position);
    const top = page.target - place.rowsFromTop;
    const cursor = place.isCursor ? cursorAtTarget(page) : undefined;
    this.withdrawnPlace = undefined;
    // The reader may have scrolled on meanwhile.
    this.update({ page, cursor, top: top + this.value.top - topBefore, drawnTop: top });
  }

  private place(): Place | undefined {
    const { page, top } = this.value;
    if (!page) return undefined;
    const cursorRow = this.visibleCursor();
    const row = cursorRow ?? Math.floor(top);
    return { position: lineOf(rowAt(page, row)) ?? { row }, rowsFromTop: row - top, isCursor: cursorRow !== undefined };
  }

  private withdraw(): void {
    this.withdrawnPlace ??= this.place();
    this.readerHasMoved ||= this.withdrawnPlace !== undefined;
    this.update({ page: undefined, cursor: undefined, error: undefined });
  }

  private async reveal(position: Position): Promise<void> {
    const page = await this.fetch(position);
    const top = page.target - Math.floor(this.value.height * REVEAL_SHARE);
    this.withdrawnPlace = undefined;
    this.update({ page, top, cursor: cursorAtTarget(page) });
  }

  private async fetch(position: Position): Promise<RowPage> {
    const page = await this.readRows(position, Math.ceil(this.value.height) + SPARE_ROWS);
    if (this.latestRevision === 0) throw new Error('The result has been withdrawn.');
    if (this.value.error) this.update({ error: undefined });
    return page;
  }

  private visibleCursor(): number | undefined {
    const { cursor, top, height } = this.value;
    return cursor && cursor.row >= Math.floor(top) && cursor.row < top + height ? cursor.row : undefined;
  }

  private update(changes: Partial<ViewportState>): void {
    const state = { ...this.value, ...changes };
    const top = clamp(state.top, 0, Math.max(0, scrollableRows(state) - state.height));
    const drawnTop = state.page && covers(state.page, top, top + state.height) ? top : state.drawnTop;
    this.set({ ...state, top, drawnTop });
  }
}

/** One more than there are, which lets the last row clear the horizontal scrollbar. */
export function scrollableRows({ page }: ViewportState): number {
  return page ? page.rowCount + 1 : 0;
}

export function rowAt({ rows, firstRow }: RowPage, row: number): Row | undefined {
  return rows[row - firstRow];
}

function covers({ firstRow, rows, rowCount }: RowPage, start: number, end: number): boolean {
  return firstRow <= Math.max(0, start) && firstRow + rows.length >= Math.min(rowCount, end);
}

function cursorAtTarget(page: RowPage): ViewportState['cursor'] {
  return { row: page.target, change: rowAt(page, page.target)?.change };
}

function lineOf(row: Row | undefined): LineRef | undefined {
  if (row?.a) return { side: 'a', line: row.a.line };
  return row?.b && { side: 'b', line: row.b.line };
}
