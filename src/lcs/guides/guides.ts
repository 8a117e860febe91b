// Chooses the guides for a problem, and their order. The thresholds all rest on one measure, the bits that a line or a
// gram carries: the fewer bits in a line, the longer a gram must be to seldom match by chance.
import type { Random } from '../../support/random';
import type { Algorithm } from '../algorithm';
import { EMPTY_ALIGNMENT, type Problem } from '../alignment';
import { smallAlphabetGuide } from '../papers/smallAlphabet/smallAlphabetLcs';
import { anchorChainGuide } from './anchorChain';
import { blocksGuide, gramsGuide, uncommonGramsGuide, type GuideMaker } from './sketch';
import { bitsOfGram, gramLengthFor, DISTINCTIVE_BITS } from './gramLength';

/** An anchor carries this share of log₂ n² bits, so far fewer than n of the n² pairs of grams match by chance. */
const ANCHOR_SHARE_OF_BITS = 2 / 3;
/** If grams carry less than this share of the bits of independent lines, the lines come in recurring sequences. */
const INDEPENDENT_SHARE_OF_BITS = 2 / 3;
/** How many times longer the grams of the first spare guide are. */
const LONG_GRAM_FACTOR = 3;
/** Below this many equal lines expected for each line, it is worth counting the matching pairs for Hunt–Szymanski. */
const FEW_EQUAL_LINES = 64;
/** Factors on the least work for solving a sketch. Only a finer sketch tells a faintly related stretch from chance. */
const FIRST_GUIDE_DETAIL = 8;
const SHORT_GUIDE_DETAIL = 2;
/** Grams are at least this long if a line carries at most two bits, as with pass and fail. */
const TINY_ALPHABET_GRAM_LENGTH = DISTINCTIVE_BITS / 2;

/** Has no pairs, so its corridor joins the two corners. Unrelated or interleaved sides need it. */
const diagonalGuide = plain(() => EMPTY_ALIGNMENT);

/** The ways to make a rough alignment. No single one serves every kind of input. */
export interface Guides {
  /** The length of the shortest gram that is unlikely to match by chance at a given place. */
  readonly gramLength: number;
  /** A sample suggests that each line equals only a few lines of the other side. */
  readonly mayHaveFewPairs: boolean;
  /** Cheap, and one of them is nearly always close. The first is the likeliest. */
  readonly first: GuideMaker[];
  /** For a related stretch that the first guides mistake for chance. */
  readonly further: GuideMaker[];
  /** Seldom better than the others, so only for a budget with work to spare. */
  readonly spare: GuideMaker[];
}

export function guidesFor(problem: Problem, random: Random): Guides {
  const { a, b } = problem;
  const bitsPerLine = bitsOfGram(problem, 1, random);
  const gramLength = gramLengthFor(DISTINCTIVE_BITS, bitsPerLine);
  const hasSequences =
    gramLength <= Math.min(a.length, b.length) &&
    bitsOfGram(problem, gramLength, random) < DISTINCTIVE_BITS * INDEPENDENT_SHARE_OF_BITS;

  const allGrams = gramsGuide(gramLength, FIRST_GUIDE_DETAIL);
  const uncommonGrams = uncommonGramsGuide(gramLength, FIRST_GUIDE_DETAIL);
  const anchorChain = plain(
    anchorChainGuide(gramLengthFor(Math.log2(a.length * b.length) * ANCHOR_SHARE_OF_BITS, bitsPerLine)),
  );
  return {
    gramLength,
    mayHaveFewPairs: Math.min(a.length, b.length) * 2 ** -bitsPerLine < FEW_EQUAL_LINES,
    first: [hasSequences ? uncommonGrams : allGrams, diagonalGuide, blocksGuide],
    further: [hasSequences ? allGrams : anchorChain],
    spare: [
      // Where blocks of recurring lines have moved, longer grams are needed to tell the blocks apart.
      gramsGuide(gramLength * LONG_GRAM_FACTOR, 1),
      ...(hasSequences ? [anchorChain] : []),
      // Where edits are dense, only short grams survive.
      ...(gramLength > 1 ? [gramsGuide(Math.ceil(gramLength / 2), SHORT_GUIDE_DETAIL)] : []),
      ...(gramLength >= TINY_ALPHABET_GRAM_LENGTH ? [plain(smallAlphabetGuide)] : []),
    ],
  };
}

function plain(algorithm: Algorithm): GuideMaker {
  return (problem, budget, random) => ({ path: algorithm(problem, budget, random) });
}
