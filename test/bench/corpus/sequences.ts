import type { Random } from '../../../src/support/random';

export function draw<T>(length: number, next: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => next(index));
}

/** Deletes, replaces or inserts at about `rate` of the symbols. */
export function edit(random: Random, symbols: number[], rate: number, fresh: () => number): number[] {
  const edited = [];
  for (const symbol of symbols) {
    const kind = random.next() < rate ? ['delete', 'replace', 'insert'][random.below(3)] : 'keep';
    if (kind === 'replace' || kind === 'insert') edited.push(fresh());
    if (kind === 'keep' || kind === 'insert') edited.push(symbol);
  }
  return edited;
}

export interface Drift {
  count: number;
  size: number;
  stretch(size: number): number[];
}

/** Cuts long stretches out and puts as many new ones in elsewhere, which throws the two sides off the diagonal. */
export function drift(random: Random, symbols: number[], { count, size, stretch }: Drift): number[] {
  let drifted = symbols;
  for (let done = 0; done < count; done++) {
    const cut = random.below(drifted.length - size);
    drifted = drifted.slice(0, cut).concat(drifted.slice(cut + size));
    const at = random.below(drifted.length);
    drifted = drifted.slice(0, at).concat(stretch(size), drifted.slice(at));
  }
  return drifted;
}

/** Cuts the symbols into blocks and moves a fifth of them. */
export function moveBlocks(random: Random, symbols: number[], longestBlock: number): number[] {
  const blocks = [];
  for (let at = 0; at < symbols.length; at += blocks[blocks.length - 1].length) {
    blocks.push(symbols.slice(at, at + 1 + random.below(longestBlock)));
  }
  for (let moves = 0; moves < blocks.length / 5; moves++) {
    const to = random.below(blocks.length);
    blocks.splice(to, 0, ...blocks.splice(random.below(blocks.length), 1));
  }
  return blocks.flat();
}

/** Runs of zeros and ones in turn, each about `meanRun` long. */
export function bursts(random: Random, length: number, meanRun: number): number[] {
  const bits = [];
  for (let bit = 0; bits.length < length; bit ^= 1) {
    for (let run = 1 + random.below(2 * meanRun); run > 0; run--) bits.push(bit);
  }
  return bits.slice(0, length);
}
