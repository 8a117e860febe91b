// Picks the values of a parameter that are worth listing. Most parameters are noise.
//
// The rule: measurements and ids that each run makes anew are never significant. Any other value is significant if its
// count changed a lot, or if only one run has it and a new value is unexpected there. A new value is unexpected if:
// - the other run's values all recur, so that they seem to be a closed set;
// - the runs otherwise have the same values equally often, as when one file of many is missing; or
// - there are very few values, or very few new ones in an error.
import { SIDE_NAMES, type SideName } from '../../text/sides';
import type { CountTest } from './countTest';
import { isOneSided, type Tally } from './wording';

export type Value = readonly [text: string, lines: Tally];

/** A run's values count as a closed set only if they come from at least this many lines. */
const MIN_CLOSED_LINES = 3;
/** The runs repeat each other's values if this share of the values come equally often in both. */
const REPLAYED_SHARE = 0.7;
/** Up to this many new values of an error are significant even if the counts of the other values differ. */
const FEW_ERRORS = 3;
/** A number with more new values than this is a measurement rather than a state. */
const FEW_NUMBERS = 2;

/** Long numbers, fractions and amounts with a unit. They recur within a run only by chance, or as the run's id. */
const IS_MEASURE = /^-?(?:\d{4}|\d+[^\d])/;
const IS_NUMBER = /^-?\d+$/;
/** A number, or an error code such as ORA-00942. */
const IS_CODE = /^[A-Z]{0,5}-?\d+$/;
const ID = /[\da-f]{8,}|\d{3,}/g;

export interface ParameterContext {
  readonly isError: boolean;
  /** A test that expects each value's count to grow as its message's does. */
  readonly test: CountTest;
}

/** The values of one parameter that differ significantly between the runs. */
export function significantValues(all: readonly Value[], { isError, test }: ParameterContext): Value[] {
  const values = withoutRenamed(all);
  if (values.length < 2 || values.some(([text]) => IS_MEASURE.test(text))) return [];
  // Ids that the runs never share are made anew for each run, however often they recur within it.
  if (values.every(([text, lines]) => isOneSided(lines) && looksLikeId(text))) return [];
  const isSignificant = {
    a: areNewValuesSignificant(values, 'a', isError),
    b: areNewValuesSignificant(values, 'b', isError),
  };
  return values.filter(
    ([, lines]) => (isOneSided(lines) && isSignificant[lines.a > 0 ? 'a' : 'b']) || test.changeOf(lines) !== undefined,
  );
}

export function looksLikeId(text: string): boolean {
  return /\d/.test(text) && !IS_CODE.test(text);
}

/** Drops the values that each run has under an id of its own, such as /proc/4711/stat and /proc/4802/stat. */
function withoutRenamed(values: readonly Value[]): Value[] {
  const formOf = ([text, lines]: Value): string | undefined =>
    isOneSided(lines) && !IS_CODE.test(text) ? text.replace(ID, '#') : undefined;
  const [formsA, formsB] = SIDE_NAMES.map((side) => new Set(values.filter(([, lines]) => lines[side] > 0).map(formOf)));
  return values.filter((value) => {
    const form = formOf(value);
    return form === undefined || !formsA.has(form) || !formsB.has(form);
  });
}

/** Whether it is significant for `side` to have a value that the other run lacks. */
function areNewValuesSignificant(values: readonly Value[], side: SideName, isError: boolean): boolean {
  const other = side === 'a' ? 'b' : 'a';
  const count = (holds: (lines: Tally) => boolean): number => values.filter(([, lines]) => holds(lines)).length;
  const [here, there] = [count((lines) => lines[side] > 0), count((lines) => lines[other] > 0)];
  if (there === 0) return false;

  const areNumbers = values.every(([text]) => IS_NUMBER.test(text));
  if (areNumbers && values.length - there > FEW_NUMBERS) return false;

  // The Good–Turing estimate: the chance of a new value is about the share of lines whose value occurs once.
  const linesThere = values.reduce((sum, [, lines]) => sum + lines[other], 0);
  if (linesThere >= MIN_CLOSED_LINES && count((lines) => lines[other] === 1) === 0) return true;
  if (areNumbers) return false;

  const replayShare = Math.min(here, there) * REPLAYED_SHARE;
  if (count(({ a, b }) => a === b) >= replayShare) return true;

  const unshared = values.filter(([, lines]) => isOneSided(lines));
  const isFew = isError ? values.length - there <= FEW_ERRORS : values.length === 2;
  return isFew && (values.length - unshared.length >= replayShare || !unshared.some(([text]) => looksLikeId(text)));
}
