import type { Query } from '../../comparison/find/lineSearch';
import type { TimeSpan } from '../../logs/times/timeSpan';
import { messageOf } from '../../support/errors';
import type { Filter } from '../../worker/comparison/rowProtocol';
import { Store } from '../common/store';

export type FilterFields = Omit<Query, 'span'> & TimeSpan;

export interface FilterState {
  readonly isOpen: boolean;
  /** Goes up whenever the reader asks for the field. */
  readonly focusRequests: number;
  readonly fields: FilterFields;
  /** The share that has been searched, while a search goes on. */
  readonly fraction?: number;
  readonly error?: string;
}

/** Drives the worker's search a slice at a time, and filters the rows once it is through. To cancel is to stop asking. */
export class RowFilter extends Store<FilterState> {
  /** Tells a search that it is no longer wanted. */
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

  /** Also for when the files have been read anew. */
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
