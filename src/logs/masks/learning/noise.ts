// Whether a field carries noise. Hiding signal is the worse mistake, so what is in doubt stays.
import { isHttpStatus } from '../../vocabulary/statuses';
import { bothSides, keyOf, type SampledField } from './fields';
import { FieldStatistics } from './statistics';
import { isIdentityKey, isOutcomeWord, isSignalKey, looksChosen, looksRandom } from '../values';

/** Values seldom recur if less than this share of them is in the other run too. */
const SELDOM = 1 / 3;

/** Values keep changing if there are many of them, or several that hardly repeat. */
const MANY_VALUES = 12;
const SEVERAL_VALUES = 5;
const MIN_DISTINCT_SHARE = 0.6;

/** A field is noise if each run has this many different values, and they seldom recur in the other. */
const MIN_VARYING_VALUES = 3;

/** A number with fewer digits is a count or a code, not an id. In a header column, a shorter one may be a pid. */
const MIN_ID_DIGITS = 4;
const MIN_COLUMN_ID_LENGTH = 3;
const MIN_LONE_ID_LENGTH = 8;

/** A counter that has this many values out of step has slipped, and all lines after that would differ. */
const MIN_SLIP = 3;

/** A constant word before this many different messages is part of the header, such as a host's name. */
const MIN_HEADER_TEMPLATES = 4;
const LAST_HOST_COLUMN = 2;

/** `resnet50v2`. */
const NUMBERED_WORD = /^(?![a-f]+\d)[a-z]{5,}\d+[a-z]\d*$/;

const MOST = 0.9;

export interface Evidence {
  /** The field's share of the lines, in the run where it is lower. */
  readonly coverage: number;
  readonly isHeader: boolean;
}

/** Whether a field of values with a digit is noise. */
export function isNoise(field: SampledField, evidence: Evidence): boolean {
  if (field.some((side) => side.length === 0)) return false;
  const statistics = new FieldStatistics(field);
  if (isOutcome(statistics)) return false;
  if (keepsChanging(statistics))
    return statistics.isRising ? isSlippingCounter(statistics, evidence) : !statistics.repeatsItself;
  if (statistics.recurrence < SELDOM) return belongsToRun(statistics, evidence);
  // Some processes get the same pid in every run, such as the first.
  return evidence.isHeader && statistics.minDistinct > 1 && isMostlyUnshared(statistics);
}

/** Whether a field of words without a digit is noise. That needs far stronger proof, as messages are made of them. */
export function isNoiseInLetters(field: SampledField, { coverage, isHeader }: Evidence): boolean {
  if (field.some((side) => side.length === 0) || (isHeader && coverage < MOST)) return false;
  const statistics = new FieldStatistics(field);
  if (statistics.recurrence >= SELDOM || statistics.values.some(isOutcomeWord)) return false;
  if (statistics.minDistinct >= Math.max(SEVERAL_VALUES, statistics.count * MOST)) return true;
  if (!isHeader) return hasKey(field, isIdentityKey);
  const isHostColumn = field[0][0].word.column <= LAST_HOST_COLUMN;
  return isHostColumn && statistics.maxDistinct === 1 && countTemplates(field) >= 2 * MIN_HEADER_TEMPLATES;
}

/** Whether a field holds an outcome, or a few values that recur. A broader mask must not swallow such a field. */
export function isSignal(field: SampledField): boolean {
  if (field.some((side) => side.length === 0)) return false;
  if (field.some((side) => side.length < SEVERAL_VALUES)) return hasKey(field, isSignalKey);
  const statistics = new FieldStatistics(field);
  const isSteady = statistics.maxDistinct < SEVERAL_VALUES && statistics.count >= MANY_VALUES;
  return isOutcome(statistics) || (isSteady && statistics.recurrence >= MOST);
}

function hasKey([[first]]: SampledField, holds: (key: string) => boolean): boolean {
  return first.word.isAfterKey && holds(keyOf(first));
}

function countTemplates(field: SampledField): number {
  return new Set(bothSides(field).map(({ line }) => line.template)).size;
}

function isOutcome(statistics: FieldStatistics): boolean {
  if (statistics.values.every(isHttpStatus))
    return !hasKey(statistics.field, isIdentityKey) && statistics.minDistinct < 2 * MANY_VALUES;
  return (
    hasKey(statistics.field, isSignalKey) && !(statistics.minDistinct >= MANY_VALUES && statistics.recurrence < SELDOM)
  );
}

function keepsChanging({ minDistinct, count }: FieldStatistics): boolean {
  return minDistinct >= Math.min(MANY_VALUES, Math.max(SEVERAL_VALUES, count * MIN_DISTINCT_SHARE));
}

/**
 * A counter helps to align while it stays in step. One that numbers every line slips at the first new line,
 * unless it is part of the message, as in `item 17`.
 */
function isSlippingCounter(statistics: FieldStatistics, { coverage }: Evidence): boolean {
  const { field, head, displaced } = statistics;
  const isInMessage = !field[0][0].word.isAssigned && hasKey(field, (key) => !isOutcomeWord(key));
  if (coverage === 1 && !isInMessage && countTemplates(field) > 1) return true;
  return displaced >= MIN_SLIP || new FieldStatistics(head).recurrence < MOST;
}

/** Values that the other run lacks are either made up afresh for each run, or the very difference to show. */
function belongsToRun(statistics: FieldStatistics, { isHeader }: Evidence): boolean {
  const { field, values, count, minDistinct } = statistics;
  if (minDistinct >= MIN_VARYING_VALUES || hasKey(field, isIdentityKey)) return true;
  if (values.every(looksChosen)) return false;
  // Whatever its form, the first column is a clock.
  const isClock = field[0][0].word.column === 0;
  if (isHeader && count > 1) return isClock || values.every((value) => value.length >= MIN_COLUMN_ID_LENGTH);
  const isLong = values.every((value) => value.length >= MIN_LONE_ID_LENGTH);
  if (count === 1) return isLong && values.some((value) => looksRandom(value) && !NUMBERED_WORD.test(value));
  return values.some(looksRandom) || values.every((value) => value.replace(/\D/g, '').length >= MIN_ID_DIGITS);
}

function isMostlyUnshared({ values, minDistinct, maxDistinct }: FieldStatistics): boolean {
  const shared = minDistinct + maxDistinct - values.length;
  return (
    shared <= minDistinct / 2 &&
    values.filter((value) => value.length >= MIN_COLUMN_ID_LENGTH).length > values.length / 2
  );
}
