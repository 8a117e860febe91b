import type { MessageReport } from '../../logs/messages/message';
import type { MessageMethods } from '../../worker/comparison/protocol';
import type { Remote } from '../../support/threads/rpc';
import { messageOf } from '../../support/errors';
import { Store } from '../common/store';

export type MessageListState =
  | { readonly kind: 'unasked' }
  | { readonly kind: 'working' }
  /** A stale report is of an earlier reading, and stays until the next is there. */
  | { readonly kind: 'ready'; readonly report: MessageReport; readonly isStale?: boolean }
  | { readonly kind: 'failed'; readonly message: string };

/** The messages that differ, asked of the worker once for each reading of the files. */
export class MessageList extends Store<MessageListState> {
  /** Increases with each request or reset, so that answers to earlier requests are dropped. */
  private generation = 0;

  constructor(private readonly worker: Pick<Remote<MessageMethods>, keyof MessageMethods>) {
    super({ kind: 'unasked' });
  }

  forget(keepsReport = false): void {
    this.generation++;
    if (keepsReport && this.value.kind === 'ready') this.set({ ...this.value, isStale: true });
    else if (this.value.kind !== 'unasked') this.set({ kind: 'unasked' });
  }

  async load(): Promise<void> {
    const generation = ++this.generation;
    const show = (state: MessageListState): void => {
      if (generation === this.generation) this.set(state);
    };
    this.set(this.value.kind === 'ready' ? { ...this.value, isStale: false } : { kind: 'working' });
    try {
      show({ kind: 'ready', report: await this.worker.readMessages() });
    } catch (error) {
      show({ kind: 'failed', message: messageOf(error) });
    }
  }
}
