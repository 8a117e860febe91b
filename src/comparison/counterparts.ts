import type { Word } from './words';

/** A line's distinct words, for telling how alike two lines are without aligning them. */
export interface Vocabulary {
  readonly words: ReadonlySet<string>;
  readonly letters: number;
}

/** Indexes into two lists of lines. */
export interface Pairing {
  readonly a: number;
  readonly b: number;
}

/** Lines that share less of their letters are different lines, and not one line changed. */
const MIN_LIKENESS = 0.4;

/** Bounds the cost of comparing two lines. */
const MAX_WORDS = 48;

/** Spaces and punctuation are shared by unrelated lines, so they are left out. */
const TELLING_WORD = /[\p{L}\p{N}]/u;

export function vocabularyOf(line: readonly Word[]): Vocabulary {
  const telling = new Set(line.map(({ key }) => key).filter((key) => TELLING_WORD.test(key)));
  const words = [...telling].slice(0, MAX_WORDS);
  return { words: new Set(words), letters: words.reduce((sum, word) => sum + word.length, 0) };
}

/** Pairs lines one to one, the most alike first and the nearest among equals. Quadratic, so give it few lines. */
export function pairCounterparts(a: readonly Vocabulary[], b: readonly Vocabulary[]): Pairing[] {
  const candidates: (Pairing & { likeness: number })[] = [];
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      const likeness = likenessOf(a[i], b[j]);
      if (likeness >= MIN_LIKENESS) candidates.push({ a: i, b: j, likeness });
    }
  }
  const distance = (pairing: Pairing): number => Math.abs(pairing.a - pairing.b);
  candidates.sort((one, other) => other.likeness - one.likeness || distance(one) - distance(other));

  const [takenA, takenB] = [new Uint8Array(a.length), new Uint8Array(b.length)];
  const pairings: Pairing[] = [];
  for (const { a, b } of candidates) {
    if (takenA[a] || takenB[b]) continue;
    takenA[a] = takenB[b] = 1;
    pairings.push({ a, b });
  }
  return pairings;
}

/** The share of both lines' letters that is in common words. */
function likenessOf(one: Vocabulary, other: Vocabulary): number {
  let shared = 0;
  for (const word of one.words) if (other.words.has(word)) shared += word.length;
  return shared && (2 * shared) / (one.letters + other.letters);
}

/**
 * How far to push each line down, by at most `slack` rows and keeping their order, so that as many as possible get
 * the shift that they want. The others follow the line above them.
 */
export function bestShifts(wanted: readonly (number | undefined)[], slack: number): number[] {
  interface Chain {
    readonly line: number;
    readonly shift: number;
    readonly length: number;
    readonly previous?: Chain;
  }
  const longer = (best: Chain, chain: Chain): Chain => (chain.length > best.length ? chain : best);
  const chains: Chain[] = [{ line: 0, shift: 0, length: 0 }];
  wanted.forEach((shift, line) => {
    if (shift === undefined || shift < 0 || shift > slack) return;
    const previous = chains.filter((chain) => chain.shift <= shift).reduce(longer);
    chains.push({ line, shift, length: previous.length + 1, previous });
  });

  const shifts = new Array<number>(wanted.length);
  let end = wanted.length;
  for (let chain: Chain | undefined = chains.reduce(longer); chain; chain = chain.previous) {
    shifts.fill(chain.shift, chain.line, end);
    end = chain.line;
  }
  return shifts;
}
