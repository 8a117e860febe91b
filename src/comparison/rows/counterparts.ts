// Pairs a changed line with its counterpart: the line of the other side that it is a changed form of. The likeness of
// two lines is the Dice coefficient of their distinct words, weighted by length. The limits bound the cost of a pair.
import type { TextOptions } from '../../text/options';
import type { Span } from '../../text/spans';
import { wordsOf } from './words';

/** A line's distinct words, for telling how alike two lines are without aligning them. */
export interface Vocabulary {
  readonly words: readonly string[];
  readonly letters: number;
  /**
   * Whether the line is a stack frame. A frame shares many words with its test's name, so it pairs only with a frame.
   */
  readonly isFrame?: boolean;
}

/** Indexes into two lists of lines. */
export interface Pairing {
  readonly a: number;
  readonly b: number;
}

/** Two lines that are less alike are different lines, and not one line that was changed. */
const MIN_LIKENESS = 0.4;

/** Bounds the cost of comparing two lines. */
const MAX_WORDS = 48;

/** Spaces and punctuation are shared by unrelated lines, so they are left out. */
const ALPHANUMERIC_WORD = /[\p{L}\p{N}]/u;
/** Matches the same words in text that is all ASCII, ten times as fast. */
const ALPHANUMERIC_ASCII_WORD = /(?<!_)_*[A-Za-z\d]\w*/g;
const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Likeness is ranked in this many steps. */
const LIKENESS_STEPS = 1000;

/** Only this many characters at the start of a line decide which line is its counterpart. */
export const MAX_PAIRED_LENGTH = 500;

/** The vocabulary of a line that must not be paired. */
export const NO_WORDS: Vocabulary = { words: [], letters: 0 };

export function vocabularyOf(text: string, masked: readonly Span[], options: TextOptions): Vocabulary {
  const words = [...new Set(alphanumericWordsOf(text, masked, options))].slice(0, MAX_WORDS);
  return { words, letters: words.reduce((sum, word) => sum + word.length, 0) };
}

function alphanumericWordsOf(text: string, masked: readonly Span[], options: TextOptions): string[] {
  if (masked.length === 0 && !BEYOND_ASCII.test(text))
    return (options.ignoreCase ? text.toLowerCase() : text).match(ALPHANUMERIC_ASCII_WORD) ?? [];
  return wordsOf(text, masked, options)
    .map(({ key }) => key.normalize())
    .filter((key) => ALPHANUMERIC_WORD.test(key));
}

/** Pairs lines one to one, the most alike first and the nearest among equals. Quadratic, so give it few lines. */
export function pairCounterparts(a: readonly Vocabulary[], b: readonly Vocabulary[]): Pairing[] {
  const [takenA, takenB] = [new Uint8Array(a.length), new Uint8Array(b.length)];
  const pairings: Pairing[] = [];
  for (const rank of rankPairs(a, b)) {
    const cell = rank % (a.length * b.length);
    const [i, j] = [Math.floor(cell / b.length), cell % b.length];
    if (takenA[i] || takenB[j]) continue;
    takenA[i] = takenB[j] = 1;
    pairings.push({ a: i, b: j });
  }
  return pairings;
}

/**
 * The pairs that are alike enough, best first. To sort fast, each is packed into one number, whose digits from the most
 * significant are 1 − likeness, distance, i and j.
 */
function rankPairs(a: readonly Vocabulary[], b: readonly Vocabulary[]): Float64Array {
  const linesWith = linesByWord(b);
  const shared = new Int32Array(b.length);
  const ranks: number[] = [];
  a.forEach(({ words, letters, isFrame = false }, i) => {
    shared.fill(0);
    for (const word of words) for (const j of linesWith.get(word) ?? []) shared[j] += word.length;
    for (let j = 0; j < b.length; j++) {
      const likeness = shared[j] && (2 * shared[j]) / (letters + b[j].letters);
      if (likeness < MIN_LIKENESS || isFrame !== (b[j].isFrame ?? false)) continue;
      const cost = Math.round((1 - likeness) * LIKENESS_STEPS) * (a.length + b.length) + Math.abs(i - j);
      ranks.push((cost * a.length + i) * b.length + j);
    }
  });
  return new Float64Array(ranks).sort();
}

function linesByWord(lines: readonly Vocabulary[]): Map<string, number[]> {
  const linesWith = new Map<string, number[]>();
  lines.forEach(({ words }, line) => {
    for (const word of words) {
      const known = linesWith.get(word);
      if (known) known.push(line);
      else linesWith.set(word, [line]);
    }
  });
  return linesWith;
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
