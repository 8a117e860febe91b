// The two masks that hide no span apply only where the samples call for them.
import { readBytes, type ByteStore } from '../../text/sources/byteStore';
import type { SampleLine } from './sample';

const LINES_TO_JUDGE = 300;
const HEAD_BYTES = 64 * 1024;

const KEY = /[{,] ?"([^"]{1,64})":|(?<!\S)([\w.-]{1,64})=/g;

/** Whether two lines have the same keys in another order. */
export function variesKeyOrder(samples: readonly (readonly SampleLine[])[]): boolean {
  const orders = new Map<string, string>();
  for (const { text } of samples.flatMap((sample) => sample.slice(0, LINES_TO_JUDGE))) {
    if (!text.includes('=') && !text.includes('":')) continue;
    const keys: string[] = [];
    for (let match; (match = KEY.exec(text));) keys.push(match[1] ?? match[2]);
    if (keys.length < 2) continue;
    const [order, set] = [keys.join(), keys.toSorted().join()];
    if ((orders.get(set) ?? order) !== order) return true;
    orders.set(set, order);
  }
  return false;
}

/** In such a file a carriage return ends a line, and overwrites nothing. */
export function endsLinesWithCr(store: ByteStore): boolean {
  const head = readBytes(store, 0, Buffer.allocUnsafe(Math.min(HEAD_BYTES, store.size)));
  return head.includes('\r') && !head.subarray(0, -1).includes('\n');
}
