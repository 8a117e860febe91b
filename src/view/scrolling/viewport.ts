// The view holds one page of rows: those on screen and some spare ones, fetched again before the spare ones run out.
// Row numbers change with each result, layout and filter, so the reader's place is kept as a line.
import type { Folding, Opening } from '../../comparison/rows/folds';
import type { Fold } from '../../comparison/rows/rows';
import { otherSide, type LineRef } from '../../text/sides';
import type { Filter, Position, Presentation, RowPage } from '../../worker/comparison/rowProtocol';
import { messageOf } from '../../support/errors';
import { clamp } from '../common/clamp';
import { Store } from '../common/store';
import type { StoredPlace } from './storedPlace';
import { advance, covers, isRowOnScreen, lastTop, lineOf, rowAt, type ShownPage, type ViewportState } from './screen';
import type { RowHeight } from '../lines/wrapping';

/** Rows fetched beyond the screen, so that scrolling seldom waits. */
const SPARE_ROWS = 40;
/** The next page is fetched when fewer spare rows than this are left. */
const LOW_SPARE_ROWS = 10;
/** How far down the screen a row is put when jumping to it. */
const REVEAL_SHARE = 1 / 4;
/** Rows opened on each side of a line when a jump finds it in a fold. */
const OPENED_ROWS = 10;

/** Rows left below the last line of a growing B, to show what A did next. */
const ROWS_BELOW_END = 4;

/** A line, and where on the screen it is. */
interface Place {
  readonly position: Position;
  readonly rowsFromTop: number;
  readonly isCursor: boolean;
}

type ReadRows = (position: Position, radius: number, presentation: Presentation) => Promise<RowPage>;

/** The reader's place in a comparison, and the rows around it. Knows nothing of the DOM. */
export class Viewport extends Store<ViewportState> {
  /** For Follow: if B's last line is on screen, the view scrolls along as B grows. */
  followsEnd = false;
  /** Called when a jump to a filtered-out line has turned the filter off. */
  onFilterDropped?: () => void;
  private latestRevision = 0;
  private readerHasMoved = false;
  private presentation: Presentation = {};
  /** The place to return to. Kept until the reader moves, so it survives a restart or a fold that hides its line. */
  private keptPlace?: Place;
  private refreshIsQueued = false;
  private queue = Promise.resolve();

  constructor(private readonly readRows: ReadRows) {
    super({ top: 0, drawnTop: 0, height: 0, jumps: 0 });
  }

  /** Resolves when all that was asked for so far is on screen. */
  get settled(): Promise<void> {
    return this.queue;
  }

  get storedPlace(): StoredPlace | undefined {
    const place = this.keptPlace ?? this.place();
    if (!place || !('line' in place.position)) return undefined;
    return { side: place.position.side, line: place.position.line, rowsFromTop: place.rowsFromTop };
  }

  /** Makes the first result open at this place. */
  resumeAt({ side, line, rowsFromTop }: StoredPlace): void {
    this.readerHasMoved = true;
    this.keptPlace = { position: { side, line }, rowsFromTop, isCursor: false };
  }

  /** Moves the kept place and the opened folds to the other side. Call it while there are no rows. */
  swapSides(): void {
    const swapped = ({ side, line }: LineRef): LineRef => ({ side: otherSide(side), line });
    const { keptPlace } = this;
    const { folding } = this.presentation;
    if (keptPlace && 'line' in keptPlace.position)
      this.keptPlace = { ...keptPlace, position: swapped(keptPlace.position) };
    if (!folding) return;
    const openings = folding.openings.map((opening) => ({ ...opening, line: swapped(opening.line) }));
    this.presentation = { ...this.presentation, folding: { ...folding, openings } };
  }

  /** Follows the worker's newest result. Revision 0 means that there is none. */
  showRevision(revision: number): void {
    this.latestRevision = revision;
    if (revision === 0) this.clearRows();
    else this.queueRefresh();
  }

  /** Makes later results keep the current place, rather than open at their cause or first change. */
  holdPlace(): void {
    this.queue = this.queue.then(() => void (this.readerHasMoved = true));
  }

  /** Lays the rows out in another way, and keeps the place. Without `limits` nothing is folded. */
  setLayout(layout: Pick<Presentation, 'inline' | 'onlyNew'>, limits?: Omit<Folding, 'openings'>): void {
    const openings = this.presentation.folding?.openings ?? [];
    const presentation = { ...layout, folding: limits && { ...limits, openings }, filter: this.presentation.filter };
    if (JSON.stringify(presentation) === JSON.stringify(this.presentation)) return;
    this.presentation = presentation;
    this.queueRefresh();
  }

  /** Keeps the reader's place, or the nearest row that the filter leaves. */
  filter(filter: Filter | undefined): void {
    if (filter === this.presentation.filter) return;
    this.readerHasMoved = true;
    this.presentation = { ...this.presentation, filter };
    this.queueRefresh();
  }

  goToEnd(): void {
    this.readerHasMoved = true;
    this.enqueue(() => this.showEnd());
  }

  /** Shows some rows of the fold in `row`. What is above it stays where it is. */
  unfold(row: number, { first }: Fold, opening: Opening): void {
    this.readerHasMoved = true;
    this.keptPlace = { position: first, rowsFromTop: row - this.value.top, isCursor: false };
    this.open(opening);
    this.queueRefresh();
  }

  /** Rows that wrap anew do not push the cursor off the screen. */
  resize(height: number, heightOf?: RowHeight): void {
    const row = this.visibleCursor();
    this.update({ height, heightOf });
    if (row !== undefined && !isRowOnScreen(this.value, row)) this.update({ top: topShowing(this.value, row) });
    this.queueRefresh();
  }

  scrollTo(top: number): void {
    this.readerHasMoved = true;
    this.keptPlace = undefined;
    this.update({ top });
    this.queueRefresh();
  }

  scrollBy(lines: number): void {
    this.scrollTo(advance(this.value, this.value.top, lines));
  }

  /** A jump to a line opens the fold that hides it. */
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

  /** Runs one request at a time, so that answers stay in order and a fast drag skips the places in between. */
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
    if (!page || page.revision < this.latestRevision) return this.renumber();
    if (!covers(page, top - LOW_SPARE_ROWS, top + height + LOW_SPARE_ROWS)) {
      const next = await this.fetch({ row: Math.floor(top) }, page.presentation);
      if (next.revision !== page.revision) return this.renumber();
      // The last scroll position depends on the heights of the rows just fetched, so a reader at the end is kept there.
      this.update({ page: next, drawnTop: top, ...(this.isAtEnd && { top: Infinity }) });
    }
    if (page.presentation !== this.presentation) await this.renumber();
  }

  /** Another result or presentation numbers the rows anew, so the place is kept by line. */
  private async renumber(): Promise<void> {
    const place = this.keptPlace ?? (this.readerHasMoved ? this.place() : undefined);
    if (!place) return this.showOpening();
    const shown = this.value.page;
    if (this.followsEnd && shown && isRowOnScreen(this.value, Math.max(0, shown.endRow))) return this.showEnd();

    this.keptPlace = place;
    const topBefore = this.value.top;
    // A new result must not hide the reader's line in a fold. Their own switch of the layout may.
    const isSwitch = this.value.page && this.value.page.presentation !== this.presentation;
    let page = await this.fetch(place.position);
    if (!isSwitch && !startsFold(page, place.position)) page = await this.withTargetShown(page, place.position);
    const top = page.target - place.rowsFromTop;
    const cursor = place.isCursor ? cursorAtTarget(page) : undefined;
    // The reader may have scrolled on meanwhile.
    this.update({ page, cursor, top: top + this.value.top - topBefore, drawnTop: top });
  }

  private async showOpening(): Promise<void> {
    const page = await this.fetch({ opening: true });
    // The reader may have begun to scroll through the previous result meanwhile.
    if (this.readerHasMoved && this.value.page) return this.renumber();
    this.update({ page, top: topShowing({ ...this.value, page }, page.target), cursor: cursorAtTarget(page) });
  }

  private async showEnd(): Promise<void> {
    const page = await this.fetch({ end: true });
    const top = advance({ ...this.value, page }, page.target + 1, ROWS_BELOW_END - this.value.height);
    this.keptPlace = undefined;
    this.update({ page, top, cursor: undefined });
  }

  private get isAtEnd(): boolean {
    return this.value.page !== undefined && this.value.top > 0 && this.value.top >= lastTop(this.value);
  }

  private place(): Place | undefined {
    const { page, top } = this.value;
    if (!page) return undefined;
    const cursorRow = this.visibleCursor();
    const row = cursorRow ?? Math.floor(top);
    return { position: lineOf(rowAt(page, row)) ?? { row }, rowsFromTop: row - top, isCursor: cursorRow !== undefined };
  }

  private clearRows(): void {
    this.keptPlace ??= this.place();
    this.readerHasMoved ||= this.keptPlace !== undefined;
    this.update({ page: undefined, cursor: undefined, error: undefined });
  }

  private async reveal(position: Position): Promise<void> {
    const namesRow = 'row' in position || 'changeAfter' in position || 'changeBefore' in position;
    const numbering = namesRow && this.readerHasMoved ? this.value.page?.presentation : undefined;
    let page = await this.fetch(position, numbering);
    if (
      page.presentation.filter &&
      'line' in position &&
      rowAt(page, page.target)?.[position.side]?.line !== position.line
    ) {
      this.presentation = { ...this.presentation, filter: undefined };
      this.onFilterDropped?.();
      page = await this.fetch(position);
    }
    page = await this.withTargetShown(page, position);
    const top = topShowing({ ...this.value, page }, page.target);
    this.keptPlace = undefined;
    this.update({ page, top, cursor: cursorAtTarget(page), jumps: this.value.jumps + 1 });
  }

  private async withTargetShown(page: ShownPage, position: Position): Promise<ShownPage> {
    if (!('line' in position) || !rowAt(page, page.target)?.fold) return page;
    this.open({ line: { side: position.side, line: position.line }, above: OPENED_ROWS, below: OPENED_ROWS });
    return this.fetch(position);
  }

  private open(opening: Opening): void {
    const { folding } = this.presentation;
    if (!folding) return;
    this.presentation = { ...this.presentation, folding: { ...folding, openings: [...folding.openings, opening] } };
  }

  private async fetch(position: Position, presentation = this.presentation): Promise<ShownPage> {
    const page = await this.readRows(position, Math.ceil(this.value.height) + SPARE_ROWS, presentation);
    if (this.latestRevision === 0) throw new Error('The result has been withdrawn.');
    if (this.value.error) this.update({ error: undefined });
    return { ...page, presentation };
  }

  visibleCursor(): number | undefined {
    const { cursor } = this.value;
    return cursor && isRowOnScreen(this.value, cursor.row) ? cursor.row : undefined;
  }

  private update(changes: Partial<ViewportState>): void {
    const state = { ...this.value, ...changes };
    const top = clamp(state.top, 0, lastTop(state));
    const drawnTop = state.page && covers(state.page, top, top + state.height) ? top : state.drawnTop;
    this.set({ ...state, top, drawnTop });
  }
}

function topShowing(state: ViewportState, row: number): number {
  return Math.ceil(advance(state, row, -Math.floor(state.height * REVEAL_SHARE)));
}

function startsFold(page: RowPage, position: Position): boolean {
  const first = rowAt(page, page.target)?.fold?.first;
  return 'line' in position && first?.side === position.side && first.line === position.line;
}

function cursorAtTarget(page: RowPage): ViewportState['cursor'] {
  return { row: page.target, change: rowAt(page, page.target)?.change };
}
