import type { Random } from '../../support/random';
import type { Algorithm } from '../algorithm';
import { EMPTY_ALIGNMENT, type Problem } from '../alignment';
import { smallAlphabetGuide } from '../papers/smallAlphabet/smallAlphabetLcs';
import { reachGuide } from './reach';
import { blocksGuide, runsGuide, uncommonRunsGuide, type GuideMaker } from './sketch';
import { bitsOfGram, gramLengthFor, DISTINCTIVE_BITS } from './gramLength';

/** Among n² pairs of places, runs that carry this share of log₂ n² bits match by chance at far fewer than n. */
const REACHING_SHARE_OF_BITS = 2 / 3;
/** If telling runs carry less than this share of what their lines promise, lines come in recurring sequences. */
const INDEPENDENT_SHARE_OF_BITS = 2 / 3;
/** Real lines depend on their neighbours and tell less than their counts suggest, so longer runs are tried too. */
const LONG_RUN_FACTOR = 3;
const FEW_EQUALS = 64;
/** Only a finer sketch tells a faintly related stretch from chance. It costs that many times more. */
const FIRST_GUIDE_DETAIL = 8;
const SHORT_GUIDE_DETAIL = 2;
/** A line tells at most two bits where there are four kinds or fewer, such as pass and fail. */
const TINY_ALPHABET_RUN_LENGTH = DISTINCTIVE_BITS / 2;

/** A guide with no pairs: its corridor joins the two corners. */
const diagonalGuide = plain(() => EMPTY_ALIGNMENT);

/** Ways to a rough alignment. No single one serves every kind of input. */
export interface Guides {
  /** The shortest run that is unlikely to match by chance at a given place. */
  readonly tellingLength: number;
  /** Few lines of one side equal a given line of the other, going by a sample. */
  readonly mayHaveFewPairs: boolean;
  /** Cheap, and one of them is nearly always close. The first is the likeliest. */
  readonly first: GuideMaker[];
  /** For a related stretch that the first ones take for chance. */
  readonly further: GuideMaker[];
  /** Seldom better than the others, so only for a budget with work to spare. */
  readonly spare: GuideMaker[];
}

export function guidesFor(problem: Problem, random: Random): Guides {
  const { a, b } = problem;
  const bitsPerLine = bitsOfGram(problem, 1, random);
  const tellingLength = gramLengthFor(DISTINCTIVE_BITS, bitsPerLine);
  const hasSequences =
    tellingLength <= Math.min(a.length, b.length) &&
    bitsOfGram(problem, tellingLength, random) < DISTINCTIVE_BITS * INDEPENDENT_SHARE_OF_BITS;

  const allRuns = runsGuide(tellingLength, FIRST_GUIDE_DETAIL);
  const uncommonRuns = uncommonRunsGuide(tellingLength, FIRST_GUIDE_DETAIL);
  const reach = plain(reachGuide(gramLengthFor(Math.log2(a.length * b.length) * REACHING_SHARE_OF_BITS, bitsPerLine)));
  return {
    tellingLength,
    mayHaveFewPairs: Math.min(a.length, b.length) * 2 ** -bitsPerLine < FEW_EQUALS,
    first: [hasSequences ? uncommonRuns : allRuns, diagonalGuide, blocksGuide],
    further: [hasSequences ? allRuns : reach],
    spare: [
      runsGuide(tellingLength * LONG_RUN_FACTOR, 1),
      ...(hasSequences ? [reach] : []),
      // Where edits are dense, only short runs survive.
      ...(tellingLength > 1 ? [runsGuide(Math.ceil(tellingLength / 2), SHORT_GUIDE_DETAIL)] : []),
      ...(tellingLength >= TINY_ALPHABET_RUN_LENGTH ? [plain(smallAlphabetGuide)] : []),
    ],
  };
}

function plain(algorithm: Algorithm): GuideMaker {
  return (problem, budget, random) => ({ path: algorithm(problem, budget, random) });
}
