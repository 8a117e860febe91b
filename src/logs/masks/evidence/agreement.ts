// How far the values at one place agree between two runs. Noise is made up anew in each run, and data is not.
import { mapSides, type Sides } from '../learning/fields';

/** What one line holds of one mask. */
export interface Holding {
  readonly template: number;
  readonly values: readonly string[];
  /** The values as one text. */
  readonly text: string;
  readonly isInHead: boolean;
}

/** "Nearly all" leaves out this share, or else one. */
export const MAX_DIFFERING_SHARE = 0.1;

/** What it takes for agreement to be more than chance. */
export interface Standard {
  readonly minAgreeing: number;
  /** A value that agrees many times counts as one agreement. */
  readonly countsRepeatsOnce: boolean;
}

/** After an insertion, the runs are back in step once so many lines agree in a row. */
const RESYNC_LINES = 3;

/** A counter that has slipped is out of step in the last so many lines. */
const END_LINES = 20;

export interface Agreement {
  readonly agreeing: number;
  readonly differing: number;
  readonly isData: boolean;
}

export function agreementOf(place: Sides<readonly Holding[]>, { minAgreeing, countsRepeatsOnce }: Standard): Agreement {
  const { agreed, hasStreak } = pairUp(place, minAgreeing);
  const tally = (parts: Sides<readonly Holding[]>): Omit<Agreement, 'isData'> => {
    const [inA, inB] = mapSides(parts, (part) => part.filter((holding) => agreed.has(holding)));
    const fewer = inA.length < inB.length ? inA : inB;
    return {
      agreeing: countsRepeatsOnce ? countValues(fewer) : fewer.length,
      differing: Math.min(parts[0].length - inA.length, parts[1].length - inB.length),
    };
  };
  const nearlyAllAgree = (parts: Sides<readonly Holding[]>): boolean => {
    const { agreeing, differing } = tally(parts);
    return agreeing >= minAgreeing && differing <= Math.max(1, (agreeing + differing) * MAX_DIFFERING_SHARE);
  };
  const endsInStep = (side: readonly Holding[]): boolean =>
    side.slice(-END_LINES).filter((holding) => !agreed.has(holding)).length <= END_LINES * MAX_DIFFERING_SHARE;
  // An insertion shifts the windows of a sample, but not the files' starts and ends.
  const heads = mapSides(place, (side) => side.filter(({ isInHead }) => isInHead));
  const isData =
    hasStreak ||
    ((nearlyAllAgree(place) || nearlyAllAgree(heads)) && (place.some(endsInStep) || countValues(place[0]) < END_LINES));
  return { ...tally(place), isData };
}

export function countValues(holdings: readonly Holding[]): number {
  return new Set(holdings.map(({ text }) => text)).size;
}

/**
 * Walks both runs in step. A streak is a stretch that agrees although its values jump about. That is no chance, so it
 * shows data even where the runs part for good. Clocks and counters only rise, and make no streak.
 */
function pairUp([a, b]: Sides<readonly Holding[]>, minFalls: number): { agreed: Set<Holding>; hasStreak: boolean } {
  const [ofA, ofB] = mapSides([a, b], (side) => side.map(({ template, text }) => `${template} ${text}`));
  const [inA, inB] = mapSides([ofA, ofB], indexesOf);
  const agreeFrom = (i: number, j: number): boolean =>
    ofB.slice(j, j + RESYNC_LINES).every((identity, ahead) => ofA[i + ahead] === identity);
  const agreed = new Set<Holding>();
  const falls = new Set<string>();
  let hasStreak = false;
  for (let i = 0, j = 0; j < b.length; i++, j++) {
    const identity = ofB[j];
    if (ofA[i] === identity) {
      agreed.add(a[i]).add(b[j]);
      if (!hasStreak && (j === 0 || hasFallen(b[j - 1], b[j]))) hasStreak = falls.add(b[j].text).size >= minFalls;
      continue;
    }
    if (falls.size > 0) falls.clear();
    const twins = inA.get(identity);
    if (!twins) continue;
    const isInStep = agreeFrom(twins[0], j) && !agreeFrom(i + 1, j + 1);
    if (isInStep) i = twins[0];
    if (isInStep || (twins.length === 1 && inB.get(identity)?.length === 1)) agreed.add(a[twins[0]]).add(b[j]);
  }
  return { agreed, hasStreak };
}

function indexesOf(identities: readonly string[]): Map<string, number[]> {
  const indexes = new Map<string, number[]>();
  identities.forEach((identity, index) => indexes.get(identity)?.push(index) ?? indexes.set(identity, [index]));
  return indexes;
}

/** Orders values as numbers without parsing them: by length, and then by text. */
function hasFallen(before: Holding, after: Holding): boolean {
  return after.values.some((value, index) => {
    const earlier = before.values[index] ?? value;
    return value.length === earlier.length ? value < earlier : value.length < earlier.length;
  });
}
