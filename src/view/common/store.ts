import { useLayoutEffect, useState } from 'preact/hooks';

/** An observable value. Components subscribe with `useStore`. */
export class Store<Value> {
  private readonly listeners = new Set<() => void>();

  constructor(private current: Value) {}

  get value(): Value {
    return this.current;
  }

  set(value: Value): void {
    this.current = value;
    for (const listener of this.listeners) listener();
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Calls the listener whenever one part of the value has changed. */
  watch(partOf: (value: Value) => unknown, listener: () => void): void {
    let seen = partOf(this.current);
    this.subscribe(() => {
      if (partOf(this.current) === seen) return;
      seen = partOf(this.current);
      listener();
    });
  }
}

export function useStore<Value>(store: Store<Value>): Value {
  const [, setSeen] = useState(store.value);
  useLayoutEffect(() => store.subscribe(() => setSeen(store.value)), [store]);
  return store.value;
}
