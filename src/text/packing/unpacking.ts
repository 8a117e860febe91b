// What the unpackers share with their callers.

/** What is missing from an unpacked text: its end, or the bytes that follow the packed data. */
export type Unread = 'cutOff' | 'trailingBytes';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export interface Unpacking {
  readonly signal?: AbortSignal;
  /** Hears that bytes after the packed data were left out. */
  readonly onTrailingBytes?: () => void;
  /** Hears that the data ends too soon, after giving some of its content. Without it, that is an error. */
  readonly onCutOff?: () => void;
  /** Hears how many packed bytes have been read so far. */
  readonly onRead?: (bytes: number) => void;
}
