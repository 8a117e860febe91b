// Which masks would hide data, and where. Each is judged alone, so a time in the header says nothing of a register's value.
import { Mask, MAX_EXEMPTIONS } from '../../../kernels/text/contract';
import type { Exemption } from '../../../text/hashing/maskProgram';
import { agreementOf, countValues, MAX_DIFFERING_SHARE, type Holding, type Standard } from './agreement';
import { bothSides, mapSides, type Sides } from '../learning/fields';
import type { ReadLine } from '../sample';
import type { Word } from '../words';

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

interface PlacedHolding extends Holding {
  /** Of its line in the sample. */
  readonly index: number;
  /** Of each value. */
  readonly words: readonly Word[];
}

type Place = Sides<PlacedHolding[]>;
type Places = Map<number, Place>;

export interface Data {
  /** The masks whose values are nearly all the same in both runs. */
  readonly masks: readonly Mask[];
  /** The places of other masks at which that is so. */
  readonly places: readonly Exemption[];
}

/** What a place shows, in lines. */
interface Evidence {
  readonly agreeing: number;
  readonly data: number;
  readonly noise: number;
}

export function findData(samples: Sides<readonly ReadLine[]>): Data {
  const masks: Mask[] = [];
  const places: (Exemption & Evidence)[] = [];
  for (const [mask, ofLines] of placesByMask(samples)) {
    const standard = STANDARDS[mask] ?? OTHER;
    const judge = (all: Places): (Exemption & Evidence)[] =>
      Array.from(all, ([place, holdings]) => ({ place, mask, ...evidenceAt(holdings, standard) }));
    const evidence = judge(ofLines);
    if (holdsData(evidence, standard)) masks.push(mask);
    // A learned mask is one place already.
    else if (mask < Mask.FirstLearned) {
      const ofValues = placesOfValues(ofLines);
      for (const each of ofValues ? judge(ofValues) : evidence) if (each.data > 0) places.push(each);
    }
  }
  const largest = places.sort((x, y) => y.data - x.data).slice(0, MAX_EXEMPTIONS);
  return { masks, places: largest.map(({ place, mask }) => ({ place, mask })) };
}

function holdsData(evidence: readonly Evidence[], { minAgreeing }: Standard): boolean {
  const sum = (field: keyof Evidence): number => evidence.reduce((total, each) => total + each[field], 0);
  return sum('agreeing') >= minAgreeing && sum('noise') <= (sum('data') + sum('noise')) * MAX_DIFFERING_SHARE;
}

/** Constants agree in any two runs, so they are neither data nor noise. */
function evidenceAt(place: Place, standard: Standard): Evidence {
  const textsOfA = new Set(place[0].map(({ text }) => text));
  // Most places are plain noise, and need no pairing.
  if (!place[1].some(({ text }) => textsOfA.has(text)))
    return { agreeing: 0, data: 0, noise: Math.min(place[0].length, place[1].length) };
  const constants = constantWordings(place);
  const varying = mapSides(place, (side) => side.filter(({ template }) => !constants.has(template)));
  const steady = place[0].filter(({ template }) => constants.has(template));
  const { agreeing, differing, isData } = agreementOf(varying, standard);
  return {
    agreeing: agreeing + (standard.countsRepeatsOnce ? countValues(steady) : steady.length),
    data: isData && countValues(bothSides(varying)) > 1 ? agreeing + differing : 0,
    noise: isData ? 0 : differing,
  };
}

/** Each value by its own place, so that an id says nothing of a digest beside it. Nothing if no line has two. */
function placesOfValues(ofLines: Places): Places | undefined {
  const all = [...ofLines.values()];
  if (all.every((place) => place.every((side) => side.every(({ values }) => values.length === 1)))) return undefined;
  const places: Places = new Map();
  for (const side of [0, 1]) {
    for (const line of all.flatMap((place) => place[side]).sort((x, y) => x.index - y.index))
      line.values.forEach((text, at) =>
        placeIn(places, line.words[at].keyPlace)[side].push({ ...line, values: [text], text }),
      );
  }
  return places;
}

function placeIn(places: Places, keyPlace: number): Place {
  const place = places.get(keyPlace) ?? [[], []];
  places.set(keyPlace, place);
  return place;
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
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      const { words, template, isInHead } = line;
      if (!templates[1 - side].has(template)) continue;
      const seen = [Mask.None, Mask.Ansi];
      for (const { mask, keyPlace } of words) {
        if (seen.includes(mask)) continue;
        seen.push(mask);
        const own = words.filter((word) => word.mask === mask);
        const values = own.map(({ start, end }) => line.text.slice(start, end));
        const text = values.length === 1 ? values[0] : values.join('\n');
        const places = byMask.get(mask) ?? new Map<number, Place>();
        byMask.set(mask, places);
        placeIn(places, keyPlace)[side].push({
          template,
          values,
          text,
          isInHead,
          index,
          words: own,
        });
      }
    }
  });
  return byMask;
}
