// Where the similarity is low and one option would raise it a lot, names that option.
import type { LogPair } from '../../logs/logPair';
import { SIDE_NAMES } from '../../text/sides';
import { formatEstimate } from '../similarity';
import { candidatesFor } from './candidates';
import { hunkAt, hunkCount, type Hunks } from './hunks';
import { problemOf, sampleOf, shareOf, similarityInAnyOrder, similarityInOrder } from './optionTrial';

/** An option is worth a note if it adds this much to the similarity, and matches this many more lines. */
const MIN_GAIN = 0.25;
const MIN_GAINED_LINES = 3;

/** A milder option is preferred if it has this share of the best one's gain. */
const MIN_SHARE_OF_BEST = 0.75;

/** How the hunks were found. */
export interface Search {
  readonly ignoresOrder?: boolean;
  readonly isCutShort?: boolean;
}

interface Gain {
  readonly advice: string;
  readonly gain: number;
}

/** `hunks` are in lines. */
export function hintOn(pair: LogPair, hunks: Hunks, { ignoresOrder = false, isCutShort }: Search): string | undefined {
  const { problem } = pair;
  const similarity = shareOf(countMatched(pair, hunks), problem);
  const ceiling = shareOf(Math.min(...SIDE_NAMES.map((side) => problem[side].length)), problem);
  const minGain = Math.max(MIN_GAIN, shareOf(MIN_GAINED_LINES, problem));
  if (ceiling - similarity < minGain) return undefined;

  const gains = sampledGains(pair, ignoresOrder, minGain);
  // A search that was cut short leaves lines unmatched that are in order.
  if (!ignoresOrder && !isCutShort)
    gains.push({ advice: 'With --ignore-order', gain: similarityInAnyOrder(problem) - similarity });
  const enough = Math.max(minGain, ...gains.map(({ gain }) => gain * MIN_SHARE_OF_BEST));
  const mildest = gains.find(({ gain }) => gain >= enough);
  if (!mildest) return undefined;
  const estimate = formatEstimate(Math.min(ceiling, similarity + mildest.gain));
  return `${mildest.advice}, the similarity would be ${estimate} (an estimate).`;
}

function countMatched({ a: { counted } }: LogPair, hunks: Hunks): number {
  let matched = counted.count;
  for (let index = 0; index < hunkCount(hunks); index++) {
    const { aStart, aEnd } = hunkAt(hunks, index);
    matched -= counted.indexOf(aEnd) - counted.indexOf(aStart);
  }
  return matched;
}

function sampledGains({ a, b, masks }: LogPair, ignoresOrder: boolean, minGain: number): Gain[] {
  const sample = sampleOf(a, b);
  const measure = ignoresOrder ? similarityInAnyOrder : similarityInOrder;
  const before = measure(problemOf(sample, { options: masks.plan.options, masks: masks.program }));
  return candidatesFor(masks, sample).flatMap((candidate) => {
    const problem = problemOf(sample, candidate);
    // An option that makes all lines the same has left nothing to compare.
    const isPromising = problem.alphabetSize > 1 && similarityInAnyOrder(problem) - before >= minGain;
    return isPromising ? [{ advice: candidate.advice, gain: measure(problem) - before }] : [];
  });
}
