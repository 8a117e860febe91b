import { Mask } from '../../../kernels/text/contract';
import type { ReadLine } from '../sample';
import type { Word } from '../words';

/** A short hex id is sometimes all digits or all letters. The `hex` mask misses those, so its place is learned too. */
const MAX_AMBIGUOUS_HEX_LENGTH = 24;

/** One word of the sample that may be noise. */
export interface Occurrence {
  readonly value: string;
  readonly word: Word;
  readonly line: ReadLine;
}

export type Sides<Item> = readonly [a: Item, b: Item];

/** A field: the words that stand at one place (see `Word`) in each run's sample, in order. */
export type SampledField = Sides<readonly Occurrence[]>;

export type PlaceKind = 'columnPlace' | 'keyPlace' | 'positionPlace' | 'wordingPlace' | 'wordPlace';

/** The candidates for noise: short hex ids, and unmasked words that have a digit, a key or a header column. */
export function occurrencesIn(lines: readonly ReadLine[]): Occurrence[] {
  const occurrences: Occurrence[] = [];
  for (const line of lines) {
    for (const word of line.words) {
      const { start, end, mask, hasDigit, isAssigned, columnPlace } = word;
      if (start === 1 && line.text[0] === '<') continue; // Syslog's priority, which holds the level.
      const isAmbiguousHex =
        mask === Mask.Hex && end - start <= MAX_AMBIGUOUS_HEX_LENGTH && line.text[start + 1] !== 'x';
      if (isAmbiguousHex || (mask === Mask.None && (hasDigit || isAssigned || columnPlace !== 0))) {
        occurrences.push({ value: line.text.slice(start, end), word, line });
      }
    }
  }
  return occurrences;
}

/** Gathers the words that stand at the same place. Lines of JSON are not grouped by column, as they have none. */
export function groupByPlace(occurrences: SampledField, kind: PlaceKind): Map<number, SampledField> {
  const fields = new Map<number, Sides<Occurrence[]>>();
  occurrences.forEach((ofSide, side) => {
    for (const occurrence of ofSide) {
      const place = occurrence.word[kind];
      if (place === 0 || (kind === 'columnPlace' && occurrence.line.text[0] === '{')) continue;
      const field = fields.get(place) ?? [[], []];
      if (field[0].length + field[1].length === 0) fields.set(place, field);
      field[side].push(occurrence);
    }
  });
  return fields;
}

export function mapSides<From, To>([a, b]: Sides<From>, convert: (side: From) => To): Sides<To> {
  return [convert(a), convert(b)];
}

/** Concatenates the sides. `flat` would be many times slower. */
export function bothSides<Item>([a, b]: Sides<readonly Item[]>): Item[] {
  return a.concat(b);
}

export function filterField(field: SampledField, keeps: (occurrence: Occurrence) => boolean): SampledField {
  return mapSides(field, (side) => side.filter(keeps));
}

export function keyOf({ word, line }: Occurrence): string {
  return line.text.slice(word.keyStart, word.keyEnd);
}
