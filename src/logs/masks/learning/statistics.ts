import { filterField, mapSides, type SampledField, type Occurrence } from './fields';

/** Values in a row that must recur together before a field counts as repeating itself. */
const SEQUENCE_LENGTH = 4;

/** A few real changes break a few sequences. Values that are drawn afresh break most. */
const MAX_BROKEN_SHARE = 0.3;

/** If a field occurs less often than this in the files' heads, the whole sample stands in for them. */
const MIN_HEAD_OCCURRENCES = 20;

const MIN_RISING_SHARE = 0.95;

/** How the values of one field compare between the runs. */
export class FieldStatistics {
  /** The different values of both runs. */
  readonly values: readonly string[];
  /** Occurrences and different values in the run that has fewer, and different values in the one that has more. */
  readonly count: number;
  readonly minDistinct: number;
  readonly maxDistinct: number;
  /** The share of occurrences whose value the other run has too, in the run where that is higher. */
  readonly recurrence: number;

  constructor(readonly field: SampledField) {
    const sets = mapSides(field, (side) => new Set(side.map(({ value }) => value)));
    const recurring = (side: number): number => field[side].filter(({ value }) => sets[1 - side].has(value)).length;
    this.values = [...sets[0]].concat([...sets[1]].filter((value) => !sets[0].has(value)));
    this.count = Math.min(field[0].length, field[1].length);
    this.minDistinct = Math.min(sets[0].size, sets[1].size);
    this.maxDistinct = Math.max(sets[0].size, sets[1].size);
    this.recurrence = Math.max(recurring(0) / field[0].length, recurring(1) / field[1].length);
  }

  /** Whether the values rise, as those of a counter, an offset or a running total do. */
  get isRising(): boolean {
    return this.field.every((side) => {
      const rises = side.filter(({ value }, at) => at > 0 && Number(value) > Number(side[at - 1].value)).length;
      return rises >= (side.length - 1) * MIN_RISING_SHARE;
    });
  }

  /** Both runs go through the same values in the same order, so a difference would mean something. */
  get repeatsItself(): boolean {
    const field = this.head;
    const sequenceAt = (_: Occurrence, at: number, side: readonly Occurrence[]): string =>
      side
        .slice(Math.max(0, at + 1 - SEQUENCE_LENGTH), at + 1)
        .map(({ value }) => value)
        .join();
    const count = Math.min(field[0].length, field[1].length);
    const allowance = Math.max(count * MAX_BROKEN_SHARE, Math.min(SEQUENCE_LENGTH, count - 2));
    return countUnpaired(field, sequenceAt) <= allowance;
  }

  /** How many of the values that both runs have stand with another message. */
  get displaced(): number {
    const templates = new Map(this.field[0].map(({ value, line }) => [value, line.template]));
    return this.field[1].filter(({ value, line }) => (templates.get(value) ?? line.template) !== line.template).length;
  }

  /** The part from the files' heads, which cover the same stretch of both runs, if there is enough of it. */
  get head(): SampledField {
    const heads = filterField(this.field, ({ line }) => line.isInHead);
    return heads.every((side) => side.length >= MIN_HEAD_OCCURRENCES) ? heads : this.field;
  }
}

/** The occurrences of the shorter side that find no partner with the same signature. */
function countUnpaired(
  [a, b]: SampledField,
  signature: (occurrence: Occurrence, at: number, side: readonly Occurrence[]) => string,
): number {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const available = new Map<string, number>();
  for (const key of longer.map(signature)) available.set(key, (available.get(key) ?? 0) + 1);
  let unpaired = 0;
  for (const key of shorter.map(signature)) {
    const left = available.get(key) ?? 0;
    if (left > 0) available.set(key, left - 1);
    else unpaired++;
  }
  return unpaired;
}
