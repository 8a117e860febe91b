// Whether the values at one place are data, which is the same in both runs, or noise, which each run generates anew.
// The runs' lines are paired in order, and a pair agrees if its templates and values are equal. The values are data:
// - if nearly all pairs agree, in the whole sample or in the files' heads. Where the values are many, the last lines
//   must agree too, or a counter that slips near the end would pass for data.
// - or if a streak of pairs agrees in which the values do not just rise, even if the runs differ from then on.
import { mapSides, type Sides } from '../learning/fields';

/** The values that one mask matches in one line. */
export interface LineValues {
  readonly template: number;
  readonly values: readonly string[];
  /** The values as one text. */
  readonly text: string;
  readonly isInHead: boolean;
}

/** The share of lines that may differ where "nearly all" agree. One line always may. */
export const MAX_DIFFERING_SHARE = 0.1;

/** How many lines must agree to rule out chance. */
export interface AgreementThreshold {
  readonly minAgreeing: number;
  /** A value that agrees many times counts as one agreement. */
  readonly countsRepeatsOnce: boolean;
}

/** The consecutive lines that must agree, for the runs to be back in step after an insertion. */
const RESYNC_LINES = 3;

/** The number of last lines that are checked for a counter that has slipped. */
const END_LINES = 20;

export interface Agreement {
  readonly agreeing: number;
  readonly differing: number;
  readonly isData: boolean;
}

export function agreementOf(
  place: Sides<readonly LineValues[]>,
  { minAgreeing, countsRepeatsOnce }: AgreementThreshold,
): Agreement {
  const { agreed, hasStreak } = pairUp(place, minAgreeing);
  const tally = (parts: Sides<readonly LineValues[]>): Omit<Agreement, 'isData'> => {
    const [inA, inB] = mapSides(parts, (part) => part.filter((line) => agreed.has(line)));
    const fewer = inA.length < inB.length ? inA : inB;
    return {
      agreeing: countsRepeatsOnce ? countValues(fewer) : fewer.length,
      differing: Math.min(parts[0].length - inA.length, parts[1].length - inB.length),
    };
  };
  const nearlyAllAgree = (parts: Sides<readonly LineValues[]>): boolean => {
    const { agreeing, differing } = tally(parts);
    return agreeing >= minAgreeing && differing <= Math.max(1, (agreeing + differing) * MAX_DIFFERING_SHARE);
  };
  const endsInStep = (side: readonly LineValues[]): boolean =>
    side.slice(-END_LINES).filter((line) => !agreed.has(line)).length <= END_LINES * MAX_DIFFERING_SHARE;
  // An insertion shifts the windows of a sample, but not the files' starts and ends.
  const heads = mapSides(place, (side) => side.filter(({ isInHead }) => isInHead));
  const isData =
    hasStreak ||
    ((nearlyAllAgree(place) || nearlyAllAgree(heads)) && (place.some(endsInStep) || countValues(place[0]) < END_LINES));
  return { ...tally(place), isData };
}

export function countValues(lines: readonly LineValues[]): number {
  return new Set(lines.map(({ text }) => text)).size;
}

/**
 * Walks both runs in step, and collects the lines that agree. A streak is consecutive agreeing lines whose values
 * decrease `minDecreases` times, where the very first line counts as one. Clocks and counters only rise, so have none.
 */
function pairUp(
  [a, b]: Sides<readonly LineValues[]>,
  minDecreases: number,
): { agreed: Set<LineValues>; hasStreak: boolean } {
  const [ofA, ofB] = mapSides([a, b], (side) => side.map(({ template, text }) => `${template} ${text}`));
  const [inA, inB] = mapSides([ofA, ofB], indexesOf);
  const agreeFrom = (i: number, j: number): boolean =>
    ofB.slice(j, j + RESYNC_LINES).every((key, ahead) => ofA[i + ahead] === key);
  const agreed = new Set<LineValues>();
  const decreases = new Set<string>();
  let hasStreak = false;
  for (let i = 0, j = 0; j < b.length; i++, j++) {
    const key = ofB[j];
    if (ofA[i] === key) {
      agreed.add(a[i]).add(b[j]);
      if (!hasStreak && (j === 0 || hasDecreased(b[j - 1], b[j])))
        hasStreak = decreases.add(b[j].text).size >= minDecreases;
      continue;
    }
    if (decreases.size > 0) decreases.clear();
    const indexesInA = inA.get(key);
    if (!indexesInA) continue;
    const isInStep = agreeFrom(indexesInA[0], j) && !agreeFrom(i + 1, j + 1);
    if (isInStep) i = indexesInA[0];
    if (isInStep || (indexesInA.length === 1 && inB.get(key)?.length === 1)) agreed.add(a[indexesInA[0]]).add(b[j]);
  }
  return { agreed, hasStreak };
}

function indexesOf(keys: readonly string[]): Map<string, number[]> {
  const indexes = new Map<string, number[]>();
  keys.forEach((key, index) => indexes.get(key)?.push(index) ?? indexes.set(key, [index]));
  return indexes;
}

/** Orders values as numbers without parsing them: by length, and then by text. */
function hasDecreased(before: LineValues, after: LineValues): boolean {
  return after.values.some((value, index) => {
    const earlier = before.values[index] ?? value;
    return value.length === earlier.length ? value < earlier : value.length < earlier.length;
  });
}
