import type { Query } from '../../comparison/find/lineSearch';
import type { TimeSpan } from '../../logs/times/timeSpan';
import { messageOf } from '../../support/errors';
import type { Filter } from '../../worker/comparison/rowProtocol';
import { Store } from '../common/store';

export type FilterFields = Omit<Query, 'span'> & TimeSpan;

export interface FilterState {
  readonly isOpen: boolean;
  /** Increases whenever the text field should take the focus. */
  readonly focusRequests: number;
  readonly fields: FilterFields;
  /** The fraction searched so far. Present only during a search. */
  readonly fraction?: number;
  readonly error?: string;
}

/** Runs the worker's search one slice at a time, and then filters the rows. It cancels by asking for no more slices. */
export class RowFilter extends Store<FilterState> {
  /** Increases with each search, so that an earlier one can tell that it is obsolete. */
  private round = 0;

  constructor(
    private readonly prepare: (query: Query) => Promise<number>,
    private readonly show: (filter: Filter | undefined) => void,
  ) {
    super({
      isOpen: false,
      focusRequests: 0,
      fields: { text: '', isRegex: false, matchCase: false, from: '', to: '' },
    });
  }

  open(): void {
    const { isOpen, focusRequests } = this.value;
    this.update({ isOpen: true, focusRequests: focusRequests + 1 });
    if (!isOpen) void this.search();
  }

  close(): void {
    this.update({ isOpen: false });
    void this.search();
  }

  edit(changes: Partial<FilterFields>): void {
    this.update({ fields: { ...this.value.fields, ...changes } });
    void this.search();
  }

  /** Starts the search over. Also call it when the files have been read again. */
  async search(): Promise<void> {
    const round = ++this.round;
    const query = this.value.isOpen ? queryOf(this.value.fields) : undefined;
    this.update({ fraction: undefined, error: undefined });
    try {
      for (let fraction = 0; query && fraction < 1;) {
        fraction = await this.prepare(query);
        if (round !== this.round) return;
        this.update({ fraction: fraction < 1 ? fraction : undefined });
      }
      this.show(query && { query, round });
    } catch (error) {
      if (round === this.round) this.update({ fraction: undefined, error: messageOf(error) });
    }
  }

  private update(changes: Partial<FilterState>): void {
    this.set({ ...this.value, ...changes });
  }
}

function queryOf({ from, to, ...query }: FilterFields): Query | undefined {
  if (from.trim() || to.trim()) return { ...query, span: { from, to } };
  return query.text ? query : undefined;
}
