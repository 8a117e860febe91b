// Which masks would hide data. Each is judged alone, so a time in the header says nothing of a register's value.
import { Mask } from '../../../kernels/text/contract';
import { agreementOf, countValues, MAX_DIFFERING_SHARE, type Holding, type Standard } from './agreement';
import { bothSides, mapSides, type Sides } from '../learning/fields';
import type { ReadLine } from '../sample';

/** A coarse reading, such as `0.00s`, is often the same by chance. */
const READING: Standard = { minAgreeing: 4, countsRepeatsOnce: true };
/** A long id never is. */
const LONG_ID: Standard = { minAgreeing: 2, countsRepeatsOnce: false };
const OTHER: Standard = { minAgreeing: 4, countsRepeatsOnce: false };

const STANDARDS: Partial<Record<Mask, Standard>> = {
  [Mask.Times]: READING,
  [Mask.Durations]: READING,
  [Mask.Rates]: READING,
  [Mask.Progress]: READING,
  [Mask.Hex]: LONG_ID,
  [Mask.Uuids]: LONG_ID,
};

type Places = Map<number, Sides<Holding[]>>;

/** The masks whose values are nearly all the same in both runs. */
export function masksOfData(samples: Sides<readonly ReadLine[]>): Mask[] {
  return [...placesByMask(samples)].filter(([mask, places]) => holdsData(mask, places)).map(([mask]) => mask);
}

/** Constants agree in any two runs, so they cannot outweigh a place where the values differ. */
function holdsData(mask: Mask, places: Places): boolean {
  const standard = STANDARDS[mask] ?? OTHER;
  let [agreeing, data, noise] = [0, 0, 0];
  for (const place of places.values()) {
    const textsOfA = new Set(place[0].map(({ text }) => text));
    // Most places are plain noise, and need no pairing.
    if (!place[1].some(({ text }) => textsOfA.has(text))) {
      noise += Math.min(place[0].length, place[1].length);
      continue;
    }
    const constants = constantWordings(place);
    const varying = mapSides(place, (side) => side.filter(({ template }) => !constants.has(template)));
    const steady = place[0].filter(({ template }) => constants.has(template));
    const agreement = agreementOf(varying, standard);
    agreeing += agreement.agreeing + (standard.countsRepeatsOnce ? countValues(steady) : steady.length);
    if (!agreement.isData) noise += agreement.differing;
    else if (countValues(bothSides(varying)) > 1) data += agreement.agreeing + agreement.differing;
  }
  return agreeing >= standard.minAgreeing && noise <= (data + noise) * MAX_DIFFERING_SHARE;
}

/** The templates that recur, always with the same values. */
function constantWordings([a, b]: Sides<readonly Holding[]>): Set<number> {
  const texts = new Map<number, string>();
  const constants = new Set<number>();
  for (const { template, text } of a) {
    if (texts.has(template)) constants.add(template);
    else texts.set(template, text);
  }
  for (const side of [a, b])
    for (const { template, text } of side) if (texts.get(template) !== text) constants.delete(template);
  return constants;
}

/** A line goes by the place of the mask's first value. One whose wording the other run lacks differs under any mask. */
function placesByMask(samples: Sides<readonly ReadLine[]>): Map<Mask, Places> {
  const templates = mapSides(samples, (lines) => new Set(lines.map(({ template }) => template)));
  const byMask = new Map<Mask, Places>();
  samples.forEach((lines, side) => {
    for (const line of lines) {
      const { words, template, isInHead } = line;
      if (!templates[1 - side].has(template)) continue;
      const seen = [Mask.None, Mask.Ansi];
      for (const { mask, keyPlace } of words) {
        if (seen.includes(mask)) continue;
        seen.push(mask);
        const values = words.filter((word) => word.mask === mask).map(({ start, end }) => line.text.slice(start, end));
        const text = values.length === 1 ? values[0] : values.join('\n');
        const places = byMask.get(mask) ?? new Map<number, Sides<Holding[]>>();
        const place = places.get(keyPlace) ?? [[], []];
        byMask.set(mask, places.set(keyPlace, place));
        place[side].push({ template, values, text, isInHead });
      }
    }
  });
  return byMask;
}
