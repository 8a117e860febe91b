// Decides whether `auto` uses the masks `key-order` and `redraws`, which depend on how the files lay out their lines.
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

/** Whether a file ends its lines with CR alone. A CR then overwrites nothing, so `redraws` must stay off. */
export function endsLinesWithCr(store: ByteStore): boolean {
  const head = readBytes(store, 0, Buffer.allocUnsafe(Math.min(HEAD_BYTES, store.size)));
  return head.includes('\r') && !head.subarray(0, -1).includes('\n');
}
