/** The counts that a similarity rests on: matched ≤ LCS ≤ upperBound. */
export interface Score {
  readonly linesA: number;
  readonly linesB: number;
  readonly matched: number;
  readonly upperBound: number;
  /** The search did not get through its steps, so `matched` may be far below the LCS. */
  readonly isCutShort?: boolean;
}

/** The note for a result that lacks the worst-case approximation ratio of the time-budgeted algorithm. */
export const NO_GUARANTEE =
  'The time limit, or a stop, kept the worst-case guarantee from being secured. The proven range still holds.';

const MAX_DECIMALS = 4;

/** The proven range of 2·LCS ÷ (lines A + lines B), from 0 to 1. The ends are equal when the result is exact. */
export interface Similarity {
  readonly lower: number;
  readonly upper: number;
}

export function similarityOf({ linesA, linesB, matched, upperBound }: Score): Similarity {
  const lines = linesA + linesB;
  return lines === 0 ? { lower: 1, upper: 1 } : { lower: (2 * matched) / lines, upper: (2 * upperBound) / lines };
}

/**
 * The headline figure: `at least 83%` if cut short, `83%` if exact, and otherwise `≈ 83%`. It rounds down, so only
 * equal files reach 100%.
 */
export function formatSimilarity(score: Score, decimals = decimalsFor(similarityOf(score).lower)): string {
  const figure = percent(roundDown(similarityOf(score).lower, decimals), decimals);
  if (score.matched === score.upperBound) return figure;
  return score.isCutShort ? `at least ${figure}` : `≈ ${figure}`;
}

/** Above 99%, as many decimals as it takes to get past the nines, so that one change in a million shows. */
function decimalsFor(similarity: number): number {
  let decimals = 0;
  while (decimals < MAX_DECIMALS && roundDown(similarity, decimals) === stepsInWhole(decimals) - 1) decimals++;
  return decimals;
}

/** A sampled figure: `about 83%`. A sample cannot show that files are equal, so it stops short of 100%. */
export function formatEstimate(similarity: number, decimals = 0): string {
  const whole = stepsInWhole(decimals);
  const steps = Math.round(similarity * whole);
  return steps < whole ? `about ${percent(steps, decimals)}` : `over ${percent(whole - 1, decimals)}`;
}

/** `83.1% to 85.2%`, rounded outward so that it is still proven, or one figure once exact. */
export function formatRange({ lower, upper }: Similarity, decimals = 1): string {
  const low = percent(roundDown(lower, decimals), decimals);
  return lower === upper ? low : `${low} to ${formatUpperEnd(upper, decimals)}`;
}

/** Takes more decimals where rounding up would turn a proven difference into 100%. */
function formatUpperEnd(upper: number, decimals: number): string {
  const steps = roundUp(upper, decimals);
  return upper < 1 && steps === stepsInWhole(decimals) ? formatUpperEnd(upper, decimals + 1) : percent(steps, decimals);
}

function stepsInWhole(decimals: number): number {
  return 100 * 10 ** decimals;
}

// Both roundings compare quotients, because a product is not exact: 0.29 × 100 is 28.999….
function roundDown(share: number, decimals: number): number {
  const nearest = Math.round(share * stepsInWhole(decimals));
  return nearest / stepsInWhole(decimals) > share ? nearest - 1 : nearest;
}

function roundUp(share: number, decimals: number): number {
  const below = roundDown(share, decimals);
  return below / stepsInWhole(decimals) < share ? below + 1 : below;
}

function percent(steps: number, decimals: number): string {
  return `${steps / 10 ** decimals}%`;
}
