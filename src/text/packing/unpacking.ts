// What the unpackers share with their callers.

/** What is missing from an unpacked text: its end, or the bytes that follow the packed data. */
export type Unread = 'cutOff' | 'trailingBytes';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export interface UnpackOptions {
  readonly signal?: AbortSignal;
  /** Called if bytes after the packed data were left out. */
  readonly onTrailingBytes?: () => void;
  /** Called if the data ends too soon but has given some content. Without this callback, an early end is an error. */
  readonly onCutOff?: () => void;
  /** Called with the number of packed bytes read so far. */
  readonly onRead?: (bytes: number) => void;
}
