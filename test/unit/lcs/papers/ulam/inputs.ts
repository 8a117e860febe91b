import { Random } from '../../../../../src/support/random';
import type { Interval, Sequence } from '../../../../../src/lcs/papers/ulam/sequence';

/** A sequence whose symbols are computed, or looked up, as they are asked for. */
export function sequenceOf(length: number, symbolAt: (index: number) => number): Sequence {
  const sequence = {
    length,
    queries: 0,
    read(intervals: readonly Interval[]) {
      const positions: number[] = [];
      for (const { start, end } of intervals) for (let at = Math.ceil(start); at < end; at++) positions.push(at);
      sequence.queries += positions.length;
      return { positions, symbols: positions.map(symbolAt) };
    },
  };
  return sequence;
}

/** Turns 0, 1, 2, … into a sequence that has lost about a share of them. New symbols are negative. */
export type Edit = (symbols: Int32Array, share: number, random: Random) => void;

const replaceLines: Edit = (symbols, share, random) => {
  for (let at = 0; at < symbols.length; at++) if (random.next() < share) symbols[at] = ~at;
};

const swapLines =
  (maxDistance: number): Edit =>
  (symbols, share, random) => {
    for (let at = 0; at + maxDistance < symbols.length; at++) {
      if (random.next() >= (maxDistance === 1 ? share : share / 2)) continue;
      const other = at + 1 + random.below(maxDistance);
      [symbols[at], symbols[other]] = [symbols[other], symbols[at]];
    }
  };

const swapBlocks =
  (size: number): Edit =>
  (symbols, share, random) => {
    for (let at = 0; at + 2 * size <= symbols.length; at += 2 * size) {
      if (random.next() >= 2 * share) continue;
      for (let step = 0; step < 2 * size; step++) symbols[at + step] = at + ((step + size) % (2 * size));
    }
  };

/** Cuts the sequence into blocks, and puts some of them back at random places. */
const moveBlocks =
  (sizeOf: (random: Random, length: number) => number): Edit =>
  (symbols, share, random) => {
    const { length } = symbols;
    const isMoved = new Uint8Array(length);
    const moves: { start: number; size: number; to: number }[] = [];
    for (let left = Math.round(share * length); left > 0;) {
      const size = Math.min(left, Math.ceil(sizeOf(random, length)));
      const start = random.below(length - size);
      if (
        isMoved[start] ||
        isMoved[start + size - 1] ||
        (size > 2 && isMoved.subarray(start, start + size).includes(1))
      )
        continue;
      isMoved.fill(1, start, start + size);
      moves.push({ start, size, to: random.below(length) });
      left -= size;
    }
    moves.sort((p, q) => q.to - p.to);
    for (let at = 0, filled = 0; at < length; at++) {
      while (moves.at(-1)?.to === at) {
        const [{ start, size }] = moves.splice(-1);
        for (let step = 0; step < size; step++) symbols[filled++] = start + step;
      }
      if (!isMoved[at]) symbols[filled++] = at;
    }
  };

export const EDITS: Record<string, Edit> = {
  'replaced lines': replaceLines,
  'neighbours swapped': swapLines(1),
  'lines swapped within 30': swapLines(30),
  'lines swapped within 1,000': swapLines(1000),
  'blocks of 50 swapped': swapBlocks(50),
  'blocks of 500 swapped': swapBlocks(500),
  'lines moved far': moveBlocks(() => 1),
  'blocks of 20 moved far': moveBlocks(() => 20),
  'blocks of 200 moved far': moveBlocks(() => 200),
  'blocks of 2,000 moved far': moveBlocks(() => 2000),
  'blocks of 50,000 moved far': moveBlocks(() => 50_000),
  'blocks of all sizes moved far': moveBlocks((random, length) => (length / 500) ** random.next()),
};

export function edited(length: number, edit: Edit, share: number, seed = 1): Int32Array {
  const symbols = new Int32Array(length).map((_, at) => at);
  edit(symbols, share, new Random(seed));
  return symbols;
}

/** 1 − similarity to 0, 1, 2, … of the given length, from the textbook LIS. */
export function trueDistance(symbols: Int32Array, length = symbols.length): number {
  const tops = new Int32Array(symbols.length);
  let piles = 0;
  for (const symbol of symbols) {
    if (symbol < 0) continue;
    let [low, high] = [piles > 0 && tops[piles - 1] < symbol ? piles : 0, piles];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tops[middle] < symbol) low = middle + 1;
      else high = middle;
    }
    tops[low] = symbol;
    if (low === piles) piles++;
  }
  return 1 - (2 * piles) / (length + symbols.length);
}
