import type { Algorithm } from '../algorithm';
import { EMPTY_ALIGNMENT } from '../alignment';
import type { Census } from '../shared/census';
import { smallAlphabetGuide } from '../smallAlphabet/smallAlphabetLcs';
import { blocksGuide, runsGuide } from './sketch';

/** A run tells where it belongs once it carries about this many bits. */
const TELLING_BITS = 16;

/** Real lines depend on their neighbours and tell less than their counts suggest, so longer runs are tried too. */
const LONG_RUN_FACTOR = 4;

/** Caps the run length where one line makes up nearly everything. */
const MAX_RUN_LENGTH = 64;

/** Pass and fail, or a few states. The small-alphabet guide follows two symbols, so it says little of more. */
const TINY_ALPHABET = 4;

/** A guide with no pairs: its corridor joins the two corners. */
const diagonalGuide: Algorithm = () => EMPTY_ALIGNMENT;

/** The shortest run that is unlikely to match by chance. */
export function tellingRunLength(census: Census): number {
  return Math.min(MAX_RUN_LENGTH, Math.ceil(TELLING_BITS / census.bitsPerSymbol));
}

/** Rough alignments to polish, the most promising first. No single one serves every kind of input. */
export function guidesFor(census: Census): Algorithm[] {
  const telling = tellingRunLength(census);
  return [
    runsGuide(telling),
    diagonalGuide,
    blocksGuide,
    ...(census.sharedSymbols <= TINY_ALPHABET ? [smallAlphabetGuide] : []),
    // Where edits are dense, only short runs survive.
    ...(telling > 1 ? [runsGuide(Math.floor(telling / 2))] : []),
    runsGuide(telling * LONG_RUN_FACTOR),
  ];
}
