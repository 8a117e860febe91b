// Gathers the values in pairs of lines: for each place in each template, a bounded sample of both runs.
import { stripVTControlCharacters } from 'node:util';
import { Mask } from '../../kernels/text/contract';
import type { Alignment } from '../../lcs/alignment';
import { formatCount } from '../../support/counting';
import type { SideName } from '../../text/sides';
import { MAX_LINE_LENGTH } from '../entries/hiddenText';
import type { LogPair } from '../logPair';
import type { Word } from '../masks/words';
import type { Masks } from '../masks/masks';
import { samplePairs, type TemplateSample } from './sampling';

/** The bytes kept on each side of a value, from which its meaning and name are guessed. */
const CONTEXT_LENGTH = 60;

/** The masks whose values are never reported. */
const NOISE_MASKS = new Set([Mask.Times, Mask.Uuids, Mask.Pids, Mask.TempPaths, Mask.Ansi, Mask.Generated]);

export interface Sample extends Record<SideName, string> {
  readonly lineB: number;
  /** False if the lines were matched by chance. */
  readonly isEvident: boolean;
}

/** The values at one place of one template, in the order of their lines. */
export interface Series {
  readonly template: number;
  /** Identifies the value's position within the template: see `valuesIn`. */
  readonly place: number;
  /** The mask that recognises the value, if any, and whether it hides it. */
  readonly mask: Mask;
  readonly isHidden: boolean;
  /** The name that the value is assigned to, or else ''. */
  readonly key: string;
  /** The text on either side of its first value in B, up to the next masked span. */
  readonly before: string;
  readonly after: string;
  /** The pairs of lines with this template, sampled or not. */
  readonly lineCount: number;
  readonly samples: Sample[];
}

export interface Gathered {
  readonly series: readonly Series[];
  /** A sentence for each cap or sample that left something out. */
  readonly limits: readonly string[];
}

export function gatherSeries(pair: LogPair, alignment: Alignment): Gathered {
  const { samples, limits } = samplePairs(pair, alignment);
  const all: Series[] = [];
  let [read, total, isCut] = [0, 0, false];
  for (const sample of samples) {
    const found = readTemplate(pair, sample);
    isCut ||= found.isCut;
    if (found.series.length === 0) continue;
    for (const series of found.series) all.push(series);
    read += sample.pairs.length;
    total += sample.pairCount;
  }
  if (read < total)
    limits.push(`Values were compared in a sample of ${formatCount(read)} of ${formatCount(total)} pairs of lines.`);
  if (isCut) limits.push(`Values were compared only in the first ${formatCount(MAX_LINE_LENGTH)} bytes of a line.`);
  return { series: all, limits };
}

function readTemplate(pair: LogPair, sample: TemplateSample): { series: Series[]; isCut: boolean } {
  const { template, pairCount: lineCount, changedCount, pairs } = sample;
  const byPlace = new Map<number, Series>();
  let isCut = false;
  const read = (side: SideName, line: number): Map<number, Occurrence> => {
    const bytes = pair[side].sampleLine(line, MAX_LINE_LENGTH + 1);
    if (bytes.length <= MAX_LINE_LENGTH) return valuesIn(pair.masks, bytes, changedCount > 0);
    isCut = true;
    return valuesIn(pair.masks, bytes.subarray(0, MAX_LINE_LENGTH), changedCount > 0);
  };
  // Equal lines are masked alike, so a symbol that had no values need not be read again.
  let withoutValues = -1;
  for (const { a: indexA, b: indexB, pairing } of pairs) {
    if (pair.problem.b[indexB] === withoutValues) continue;
    const lineB = pair.b.counted.lineOf(indexB);
    const inB = read('b', lineB);
    if (inB.size === 0) {
      withoutValues = pair.problem.b[indexB];
      continue;
    }
    const inA = read('a', pair.a.counted.lineOf(indexA));
    for (const [place, value] of inB) {
      const other = inA.get(place);
      if (!other) continue;
      let series = byPlace.get(place);
      if (!series) {
        const { mask, key, before, after } = contextOf(value);
        series = {
          mask,
          key,
          before,
          after,
          isHidden: pair.masks.hides(value.word),
          template,
          place,
          lineCount,
          samples: [],
        };
        byPlace.set(place, series);
      }
      series.samples.push({ a: other.text, b: value.text, lineB, isEvident: pairing !== 'byChance' });
    }
  }
  return { series: [...byPlace.values()], isCut };
}

interface Occurrence {
  readonly word: Word;
  readonly text: string;
  /** The bytes and words of the whole line. */
  readonly bytes: Buffer;
  readonly words: readonly Word[];
}

/**
 * A line's masked values, and with `takesShown` its unmasked numbers too. They are keyed by place, a hash of their
 * position after their key, so the order of a line's fields does not matter.
 */
export function valuesIn(masks: Masks, bytes: Buffer, takesShown = false): Map<number, Occurrence> {
  const words = masks.wordsIn(bytes);
  const values = new Map<number, Occurrence>();
  // Values that share a place take the numbers after it.
  let nextPlaces: Map<number, number> | undefined;
  for (const word of words) {
    if (NOISE_MASKS.has(word.mask)) continue;
    const isHidden = masks.hides(word);
    if (!isHidden && !(takesShown && word.hasDigit)) continue;
    // Unmasked values get separate places, so that a masked value has the same place with or without them.
    const first = isHidden ? word.keyPlace : ~word.keyPlace;
    let place = nextPlaces?.get(first) ?? first;
    while (values.has(place)) place++;
    if (place !== first) (nextPlaces ??= new Map()).set(first, place + 1);
    values.set(place, { word, text: bytes.toString('utf8', word.start, word.end), bytes, words });
  }
  return values;
}

function contextOf({ word, bytes, words }: Occurrence): Pick<Series, 'mask' | 'key' | 'before' | 'after'> {
  const { mask, start, end, isAssigned, keyStart, keyEnd } = word;
  const isMasked = (other: Word): boolean => other.mask !== Mask.None && other.mask !== Mask.Ansi;
  const previous = words.findLast((other) => other.end <= start && isMasked(other));
  const next = words.find((other) => other.start >= end && isMasked(other));
  const textOf = (from: number, to: number): string => {
    const text = bytes.toString('utf8', from, to);
    return text.includes('\x1b') ? stripVTControlCharacters(text) : text;
  };
  return {
    mask,
    key: isAssigned ? textOf(keyStart, keyEnd) : '',
    before: textOf(Math.max(previous?.end ?? 0, start - CONTEXT_LENGTH), start),
    after: textOf(end, Math.min(next?.start ?? bytes.length, end + CONTEXT_LENGTH)),
  };
}
