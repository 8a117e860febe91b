// The hint: where the similarity is low and one option would raise it a lot, a sentence that names the option.
import type { LogPair } from '../../logs/logPair';
import { formatEstimate } from '../similarity';
import { candidatesFor } from './candidates';
import { hunkAt, hunkCount, type Hunks } from './hunks';
import {
  maxSimilarityOf,
  problemOf,
  samplesOf,
  similarityFrom,
  similarityInAnyOrder,
  similarityInOrder,
} from './optionTrial';

/** An option is worth a note if it adds this much to the similarity, and matches this many more lines. */
const MIN_GAIN = 0.25;
const MIN_GAINED_LINES = 3;

/** An option that hides less is preferred if it gives this share of the best option's gain. */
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

/** `hunks` are in the files' own line numbers. */
export function hintOn(pair: LogPair, hunks: Hunks, { ignoresOrder = false, isCutShort }: Search): string | undefined {
  const { problem } = pair;
  const similarity = similarityFrom(countMatched(pair, hunks), problem);
  const maxSimilarity = maxSimilarityOf(problem);
  const minGain = Math.max(MIN_GAIN, similarityFrom(MIN_GAINED_LINES, problem));
  if (maxSimilarity - similarity < minGain) return undefined;

  const gains = sampledGains(pair, ignoresOrder, minGain);
  // After a search that was cut short, lines in order are unmatched too, so `--ignore-order` would seem to gain.
  if (!ignoresOrder && !isCutShort)
    gains.push({ advice: 'With --ignore-order', gain: similarityInAnyOrder(problem) - similarity });
  const enough = Math.max(minGain, ...gains.map(({ gain }) => gain * MIN_SHARE_OF_BEST));
  const mildest = gains.find(({ gain }) => gain >= enough);
  if (!mildest) return undefined;
  const estimate = formatEstimate(Math.min(maxSimilarity, similarity + mildest.gain));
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

/**
 * Each option's best gain in any sample. A gain is scaled down where the sample's sides are closer in length than the
 * files are, since the difference in length caps the similarity.
 */
function sampledGains({ a, b, masks, problem: whole }: LogPair, ignoresOrder: boolean, minGain: number): Gain[] {
  const measure = ignoresOrder ? similarityInAnyOrder : similarityInOrder;
  const samples = [...samplesOf(a, b)].map((sample) => {
    const problem = problemOf(sample, { options: masks.plan.options, masks: masks.program });
    return { sample, before: measure(problem), scale: Math.min(1, maxSimilarityOf(whole) / maxSimilarityOf(problem)) };
  });
  return candidatesFor(masks, samples[0].sample).map((candidate) => {
    const gains = samples.map(({ sample, before, scale }) => {
      const problem = problemOf(sample, candidate);
      // An option that makes all lines the same has left nothing to compare.
      const isPromising = problem.alphabetSize > 1 && similarityInAnyOrder(problem) - before >= minGain;
      return isPromising ? (measure(problem) - before) * scale : 0;
    });
    return { advice: candidate.advice, gain: Math.max(...gains) };
  });
}
