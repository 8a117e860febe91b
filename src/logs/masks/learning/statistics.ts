import { filterField, mapSides, type SampledField, type Occurrence } from './fields';

/** The runs' sequences of values are compared by their q-grams of this length. */
const GRAM_LENGTH = 4;

/** The share of q-grams that the other run may lack. A few real changes break a few grams, and random values most. */
const MAX_BROKEN_SHARE = 0.3;

/** A field with fewer occurrences in either file's head is judged by the whole sample. */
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

  /** Whether both runs go through the same values in the same order, so a difference would mean something. */
  get hasSameSequence(): boolean {
    const field = this.head;
    const gramAt = (_: Occurrence, at: number, side: readonly Occurrence[]): string =>
      side
        .slice(Math.max(0, at + 1 - GRAM_LENGTH), at + 1)
        .map(({ value }) => value)
        .join();
    const count = Math.min(field[0].length, field[1].length);
    const allowance = Math.max(count * MAX_BROKEN_SHARE, Math.min(GRAM_LENGTH, count - 2));
    return countUnpaired(field, gramAt) <= allowance;
  }

  /** How many of B's occurrences have a value that A has in a line of another template. */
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
