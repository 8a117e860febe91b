import { isAscii, isUtf8 } from 'node:buffer';
import { setImmediate } from 'node:timers/promises';
import { chunksOf, type ByteStore } from '../sources/byteStore';

/** For a string with one character per byte. Matches a valid multi-byte UTF-8 sequence, or else one invalid byte. */
const BEYOND_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

const MAX_SEQUENCE_LENGTH = 4;

export interface Utf8Classification {
  /**
   * `damaged` is UTF-8 with stray bytes. `legacy` is a code page: its first non-ASCII chunk has more invalid bytes than
   * valid multi-byte sequences.
   */
  readonly kind: 'ascii' | 'utf8' | 'damaged' | 'legacy';
  /** The chunk that decided `kind`. Empty for ASCII. */
  readonly sample: Buffer;
}

/** Reads no further than the first chunk that is not valid UTF-8. */
export async function classifyUtf8(store: ByteStore, signal?: AbortSignal): Promise<Utf8Classification> {
  let result: Utf8Classification = { kind: 'ascii', sample: Buffer.alloc(0) };
  for (const chunk of chunksOf(store, wholeSequences)) {
    if (!isUtf8(chunk)) {
      const isDamaged = result.kind === 'utf8' || isMostlyUtf8(chunk);
      return { kind: isDamaged ? 'damaged' : 'legacy', sample: Buffer.from(chunk) };
    }
    if (result.kind === 'ascii' && !isAscii(chunk)) result = { kind: 'utf8', sample: Buffer.from(chunk) };
    await setImmediate();
    signal?.throwIfAborted();
  }
  return result;
}

/** The length of a chunk without a final UTF-8 sequence that may continue in the next chunk. */
export function wholeSequences(chunk: Uint8Array): number {
  for (let at = chunk.length - 1; at > chunk.length - MAX_SEQUENCE_LENGTH; at--) if (chunk[at] >= 0xc0) return at;
  return chunk.length;
}

/** Decodes UTF-8, and asks `substitute` for each invalid byte. */
export function decodeLoosely(bytes: Buffer, substitute: (byte: number) => string): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString('latin1')
    .replace(BEYOND_ASCII, (found) =>
      found.length === 1 ? substitute(found.charCodeAt(0)) : Buffer.from(found, 'latin1').toString(),
    );
}

function isMostlyUtf8(chunk: Buffer): boolean {
  const found = chunk.toString('latin1').match(BEYOND_ASCII) ?? [];
  return 2 * found.filter(({ length }) => length > 1).length >= found.length;
}
