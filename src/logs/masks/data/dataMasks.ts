// Finds the masks that would hide data, as `hex` would hide the registers of an instruction trace.
//
// Each mask is judged alone. Its lines are grouped by the key before its first value, and agreement.ts finds each group
// to be data or noise. Constant values are neither. The mask stays off if enough lines agree (THRESHOLDS), and at most
// MAX_DIFFERING_SHARE of the judged lines are noise. A built-in mask that stays on is judged again with each value
// under its own key, and is exempted at the keys that hold data.
import { Mask, MAX_EXEMPTIONS } from '../../../kernels/text/contract';
import type { Exemption } from '../../../text/hashing/maskProgram';
import { agreementOf, countValues, MAX_DIFFERING_SHARE, type LineValues, type AgreementThreshold } from './agreement';
import { bothSides, mapSides, type Sides } from '../learning/fields';
import type { ReadLine } from '../sample';
import type { Word } from '../words';

/** A coarse measurement, such as `0.00s`, is often the same by chance, so only distinct values count. */
const MEASUREMENT: AgreementThreshold = { minAgreeing: 4, countsRepeatsOnce: true };
/** A long id is never the same by chance. */
const LONG_ID: AgreementThreshold = { minAgreeing: 2, countsRepeatsOnce: false };
const OTHER: AgreementThreshold = { minAgreeing: 4, countsRepeatsOnce: false };

const THRESHOLDS: Partial<Record<Mask, AgreementThreshold>> = {
  [Mask.Times]: MEASUREMENT,
  [Mask.Durations]: MEASUREMENT,
  [Mask.Rates]: MEASUREMENT,
  [Mask.Progress]: MEASUREMENT,
  [Mask.Hex]: LONG_ID,
  [Mask.Uuids]: LONG_ID,
};

interface SampledValues extends LineValues {
  /** The line's index in the sample. */
  readonly index: number;
  /** One word for each of `values`. */
  readonly words: readonly Word[];
}

type Group = Sides<SampledValues[]>;
type GroupsByPlace = Map<number, Group>;

export interface FoundData {
  /** The masks whose values are nearly all the same in both runs. */
  readonly masks: readonly Mask[];
  /** For the other masks, the places at which their values are data. */
  readonly places: readonly Exemption[];
}

/** How many of a group's lines agree between the runs, and how many count as data or as noise. */
interface LineCounts {
  readonly agreeing: number;
  readonly data: number;
  readonly noise: number;
}

export function findData(samples: Sides<readonly ReadLine[]>): FoundData {
  const masks: Mask[] = [];
  const places: (Exemption & LineCounts)[] = [];
  for (const [mask, lineGroups] of groupsByMask(samples)) {
    const threshold = THRESHOLDS[mask] ?? OTHER;
    const judge = (all: GroupsByPlace): (Exemption & LineCounts)[] =>
      Array.from(all, ([place, group]) => ({ place, mask, ...countLines(group, threshold) }));
    const counts = judge(lineGroups);
    if (holdsData(counts, threshold)) masks.push(mask);
    // A learned mask is specific to its place already, and needs no exemptions.
    else if (mask < Mask.FirstLearned) {
      const valueGroups = regroupByValue(lineGroups);
      for (const each of valueGroups ? judge(valueGroups) : counts) if (each.data > 0) places.push(each);
    }
  }
  const largest = places.sort((x, y) => y.data - x.data).slice(0, MAX_EXEMPTIONS);
  return { masks, places: largest.map(({ place, mask }) => ({ place, mask })) };
}

function holdsData(counts: readonly LineCounts[], { minAgreeing }: AgreementThreshold): boolean {
  const sum = (field: keyof LineCounts): number => counts.reduce((total, each) => total + each[field], 0);
  return sum('agreeing') >= minAgreeing && sum('noise') <= (sum('data') + sum('noise')) * MAX_DIFFERING_SHARE;
}

/** Constants agree in any two runs, so they are neither data nor noise. */
function countLines(place: Group, threshold: AgreementThreshold): LineCounts {
  const textsOfA = new Set(place[0].map(({ text }) => text));
  // Most places are plain noise, and need no pairing.
  if (!place[1].some(({ text }) => textsOfA.has(text)))
    return { agreeing: 0, data: 0, noise: Math.min(place[0].length, place[1].length) };
  const constants = constantTemplates(place);
  const varying = mapSides(place, (side) => side.filter(({ template }) => !constants.has(template)));
  const constantLines = place[0].filter(({ template }) => constants.has(template));
  const { agreeing, differing, isData } = agreementOf(varying, threshold);
  return {
    agreeing: agreeing + (threshold.countsRepeatsOnce ? countValues(constantLines) : constantLines.length),
    data: isData && countValues(bothSides(varying)) > 1 ? agreeing + differing : 0,
    noise: isData ? 0 : differing,
  };
}

/** Groups each value by its own key, to judge an id and a digest in one line apart. Undefined if no line has two. */
function regroupByValue(lineGroups: GroupsByPlace): GroupsByPlace | undefined {
  const all = [...lineGroups.values()];
  if (all.every((place) => place.every((side) => side.every(({ values }) => values.length === 1)))) return undefined;
  const places: GroupsByPlace = new Map();
  for (const side of [0, 1]) {
    for (const line of all.flatMap((place) => place[side]).sort((x, y) => x.index - y.index))
      line.values.forEach((text, at) =>
        groupAt(places, line.words[at].keyPlace)[side].push({ ...line, values: [text], text }),
      );
  }
  return places;
}

function groupAt(places: GroupsByPlace, keyPlace: number): Group {
  const place = places.get(keyPlace) ?? [[], []];
  places.set(keyPlace, place);
  return place;
}

/** The templates that recur, always with the same values. */
function constantTemplates([a, b]: Sides<readonly LineValues[]>): Set<number> {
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

/**
 * Groups each mask's lines by the `keyPlace` of its first value. Lines whose template the other run lacks are left out,
 * since they differ under any mask.
 */
function groupsByMask(samples: Sides<readonly ReadLine[]>): Map<Mask, GroupsByPlace> {
  const templates = mapSides(samples, (lines) => new Set(lines.map(({ template }) => template)));
  const byMask = new Map<Mask, GroupsByPlace>();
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
        const places = byMask.get(mask) ?? new Map<number, Group>();
        byMask.set(mask, places);
        groupAt(places, keyPlace)[side].push({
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
