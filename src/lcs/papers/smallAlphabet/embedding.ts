import type { Bit, Bits } from './bits';
import type { PairSink } from './plan';

export interface Strings {
  readonly x: Bits;
  readonly y: Bits;
}

/** Takes the next `count` of `bit` in x, from position `from` on. */
export type Take = (bit: Bit, from: number, count: number) => void;

/** Matches what is taken from x with the earliest bits of y from `yStart` on. There must be enough of them. */
export function embedder({ x, y }: Strings, yStart: number, sink: PairSink): Take {
  let j = yStart;
  return (bit, from, count) => {
    for (let left = count, i = from; left > 0; left--) {
      i = x.next(bit, i);
      j = y.next(bit, j);
      sink.add(i++, j++, 1);
    }
  };
}
