// Whether a field carries noise. Hiding signal is the worse mistake, so a field in doubt stays visible.
//
// - Outcomes, such as HTTP statuses and the values of `status` or `code`, are signal.
// - A field with many distinct values is noise, unless both runs have the same sequence, or it counts up in step.
// - A field with few values is noise if the other run seldom has them, and they vary, look like ids, fill a header
//   column or have a key such as `id`. Short or round numbers that are constant in each run are settings, and stay.
// - Words without a digit are noise only if nearly all differ, their key names an id, or they are a host's name.
import { isHttpStatus } from '../../vocabulary/statuses';
import { bothSides, keyOf, type SampledField } from './fields';
import { FieldStatistics } from './statistics';
import { isIdentityKey, isOutcomeWord, isSignalKey, looksChosen, looksRandom } from '../values';

/** Below this `recurrence`, a field's values count as particular to their run. */
const LOW_RECURRENCE = 1 / 3;

/** Values keep changing if there are many of them, or several that hardly repeat. */
const MANY_VALUES = 12;
const SEVERAL_VALUES = 5;
const MIN_DISTINCT_SHARE = 0.6;

/** The distinct values that each run must have, for low recurrence alone to make a field noise. */
const MIN_VARYING_VALUES = 3;

/** A number with fewer digits is a count or a code, not an id. In a header column, a shorter one may be a pid. */
const MIN_ID_DIGITS = 4;
const MIN_COLUMN_ID_LENGTH = 3;

/** A value that occurs once in a run must be this long, and look random, to be an id. */
const MIN_LONE_ID_LENGTH = 8;

/** A counter has slipped if several of its values stand with other messages in the other run. */
const MIN_DISPLACED_VALUES = 3;

/** A constant word in an early column is a host's name if it precedes many templates, counted over both runs. */
const MIN_HOST_TEMPLATES = 8;
const LAST_HOST_COLUMN = 2;

/** A name such as `resnet50v2`, which `looksRandom` would take for an id. */
const NUMBERED_WORD = /^(?![a-f]+\d)[a-z]{5,}\d+[a-z]\d*$/;

const NEARLY_ALL = 0.9;

export interface FieldContext {
  /** The share of the entries that have the field, in the run where it is lower. */
  readonly coverage: number;
  readonly isHeader: boolean;
}

/** Whether a field of values with a digit is noise. */
export function isNoise(field: SampledField, context: FieldContext): boolean {
  if (field.some((side) => side.length === 0)) return false;
  const statistics = new FieldStatistics(field);
  if (isOutcome(statistics)) return false;
  if (keepsChanging(statistics))
    return statistics.isRising ? isSlippingCounter(statistics, context) : !statistics.hasSameSequence;
  return statistics.recurrence < LOW_RECURRENCE && isGeneratedPerRun(statistics, context);
}

/** Whether a field of words without a digit is noise. The test is far stricter, as such words make up messages. */
export function isNoiseInLetters(field: SampledField, { coverage, isHeader }: FieldContext): boolean {
  if (field.some((side) => side.length === 0) || (isHeader && coverage < NEARLY_ALL)) return false;
  const statistics = new FieldStatistics(field);
  if (statistics.recurrence >= LOW_RECURRENCE || statistics.values.some(isOutcomeWord)) return false;
  if (statistics.minDistinct >= Math.max(SEVERAL_VALUES, statistics.count * NEARLY_ALL)) return true;
  if (!isHeader) return hasKey(field, isIdentityKey);
  const isHostColumn = field[0][0].word.column <= LAST_HOST_COLUMN;
  return isHostColumn && statistics.maxDistinct === 1 && countTemplates(field) >= MIN_HOST_TEMPLATES;
}

/** Whether a field matches an outcome, or a few values that recur. A broader mask must not swallow such a field. */
export function isSignal(field: SampledField): boolean {
  if (field.some((side) => side.length === 0)) return false;
  if (field.some((side) => side.length < SEVERAL_VALUES)) return hasKey(field, isSignalKey);
  const statistics = new FieldStatistics(field);
  const isSteady = statistics.maxDistinct < SEVERAL_VALUES && statistics.count >= MANY_VALUES;
  return isOutcome(statistics) || (isSteady && statistics.recurrence >= NEARLY_ALL);
}

function hasKey([[first]]: SampledField, matches: (key: string) => boolean): boolean {
  return first.word.isAfterKey && matches(keyOf(first));
}

function countTemplates(field: SampledField): number {
  return new Set(bothSides(field).map(({ line }) => line.template)).size;
}

function isOutcome({ field, values }: FieldStatistics): boolean {
  return values.every(isHttpStatus) || hasKey(field, isSignalKey);
}

function keepsChanging({ minDistinct, count }: FieldStatistics): boolean {
  return minDistinct >= Math.min(MANY_VALUES, Math.max(SEVERAL_VALUES, count * MIN_DISTINCT_SHARE));
}

/**
 * Whether a counter is out of step between the runs, or soon will be. While in step it helps to align, and stays.
 * One that numbers every line slips at the first new line, unless it is part of the message, as in `item 17`.
 */
function isSlippingCounter(statistics: FieldStatistics, { coverage }: FieldContext): boolean {
  const { field, head, displaced } = statistics;
  const isInMessage = !field[0][0].word.isAssigned && hasKey(field, (key) => !isOutcomeWord(key));
  if (coverage === 1 && !isInMessage && countTemplates(field) > 1) return true;
  return displaced >= MIN_DISPLACED_VALUES || new FieldStatistics(head).recurrence < NEARLY_ALL;
}

/** For values that the other run lacks: whether each run generates its own, or they are a real difference to show. */
function isGeneratedPerRun(statistics: FieldStatistics, { isHeader }: FieldContext): boolean {
  const { field, values, count, minDistinct } = statistics;
  if (minDistinct >= MIN_VARYING_VALUES || hasKey(field, isIdentityKey)) return true;
  if (values.every(looksChosen)) return false;
  // A header's first column is taken for a clock, even in a form that the `times` mask does not know.
  const isClock = field[0][0].word.column === 0;
  if (isHeader && count > 1) return isClock || values.every((value) => value.length >= MIN_COLUMN_ID_LENGTH);
  const isLong = values.every((value) => value.length >= MIN_LONE_ID_LENGTH);
  if (count === 1) return isLong && values.some((value) => looksRandom(value) && !NUMBERED_WORD.test(value));
  return values.some(looksRandom) || values.every((value) => value.replace(/\D/g, '').length >= MIN_ID_DIGITS);
}
