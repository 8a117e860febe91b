import type { Algorithm } from '../algorithm';
import { EMPTY_ALIGNMENT, type Problem } from '../alignment';
import type { Random } from '../../support/random';
import { smallAlphabetGuide } from '../papers/smallAlphabet/smallAlphabetLcs';
import { reachGuide } from './reach';
import { blocksGuide, runsGuide } from './sketch';

/** A run tells where it belongs once it carries about this many bits. */
const TELLING_BITS = 20;

/** Among n² pairs of places, runs that carry this share of log₂ n² bits match by chance at far fewer than n. */
const REACHING_SHARE_OF_BITS = 2 / 3;
/** Lines drawn from each side to see how much one line tells. */
const DRAWS = 2048;

/** Real lines depend on their neighbours and tell less than their counts suggest, so longer runs are tried too. */
const LONG_RUN_FACTOR = 3;

/** Only a finer sketch tells a faintly related stretch from chance. It costs that many times more. */
const FIRST_GUIDE_DETAIL = 8;
const SHORT_GUIDE_DETAIL = 2;

/** Caps the run length where one line makes up nearly everything. */
const MAX_RUN_LENGTH = 64;

/** A line tells at most two bits where there are four kinds or fewer, such as pass and fail. */
const TINY_ALPHABET_RUN_LENGTH = TELLING_BITS / 2;

/** A guide with no pairs: its corridor joins the two corners. */
const diagonalGuide: Algorithm = () => EMPTY_ALIGNMENT;

/** How much one line tells of where it belongs, in bits, going by how often two random lines are equal. */
export function bitsPerLine({ a, b }: Problem, random: Random): number {
  const draws = Math.min(DRAWS, a.length + b.length);
  const counts = new Map<number, number>();
  for (let draw = 0; draw < draws; draw++) {
    const symbol = a[random.below(a.length)];
    counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  }
  let equalPairs = 0;
  for (let draw = 0; draw < draws; draw++) equalPairs += counts.get(b[random.below(b.length)]) ?? 0;
  return Math.log2(draws ** 2 / Math.max(1, equalPairs));
}

/** The shortest run that is unlikely to match by chance at a given place. */
export function tellingRunLength(bitsPerLine: number, bits = TELLING_BITS): number {
  return Math.min(MAX_RUN_LENGTH, Math.ceil(bits / bitsPerLine));
}

/** Rough alignments to polish. No single one serves every kind of input. */
export interface Guides {
  /** Cheap, and one of them is nearly always close. The first is the likeliest. */
  readonly first: Algorithm[];
  readonly further: Algorithm[];
}

export function guidesFor({ a, b }: Problem, bitsPerLine: number): Guides {
  const tellingLength = tellingRunLength(bitsPerLine);
  const reachingBits = Math.log2(a.length * b.length) * REACHING_SHARE_OF_BITS;
  return {
    first: [runsGuide(tellingLength, FIRST_GUIDE_DETAIL), diagonalGuide, blocksGuide],
    further: [
      reachGuide(tellingRunLength(bitsPerLine, Math.max(1, reachingBits))),
      ...(tellingLength >= TINY_ALPHABET_RUN_LENGTH ? [smallAlphabetGuide] : []),
      // Where edits are dense, only short runs survive.
      ...(tellingLength > 1 ? [runsGuide(Math.ceil(tellingLength / 2), SHORT_GUIDE_DETAIL)] : []),
      runsGuide(tellingLength * LONG_RUN_FACTOR),
    ],
  };
}
