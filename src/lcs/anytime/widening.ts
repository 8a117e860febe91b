// Widening polishes the best path again and again, each time in a wider corridor. The thresholds make the radius grow
// fast, so that the last round costs more than all earlier ones. Once rounds stop gaining, most of the budget is left
// for proving the upper bound.
import type { Alignment } from '../alignment';
import type { Budget } from '../budget';
import { Corridor } from '../corridor/corridor';
import type { Strips } from '../corridor/strips';

/** How much the radius grows in a round if the budget allows, and the least growth after a round that gained little. */
const WIDENING_FACTOR = 8;
const MIN_WIDENING_FACTOR = 2;

/** Below this similarity many matches are by chance and the best path may be far from any guide, so start wide. */
const LOW_SIMILARITY = 0.65;
const LOW_SIMILARITY_RADIUS = 1 << 15;

/** A round counts as gaining if it adds more than this share to the matches. */
export const WORTHWHILE_GAIN = 0.002;
/** The share of the remaining budget that a round may take, by whether the round before it gained. */
const SHARES = { gaining: 0.85, stalled: 0.35 };

/** The corridor for the next round of widening. Undefined if the budget affords none that is worth polishing. */
export function widerCorridor(
  best: Alignment,
  strips: Strips,
  last: { readonly radius: number; readonly isGaining: boolean },
  budget: Budget,
): Corridor | undefined {
  const allowance = budget.remainingWork * (last.isGaining ? SHARES.gaining : SHARES.stalled);
  const isDissimilar = 2 * best.matched < (strips.shared.rows + strips.shared.columns) * LOW_SIMILARITY;
  const radius = Math.max(last.radius * WIDENING_FACTOR, isDissimilar ? LOW_SIMILARITY_RADIUS : 0);
  const minRadius = last.isGaining ? last.radius : last.radius * MIN_WIDENING_FACTOR;
  return Corridor.around(best, radius, strips).narrowedTo(allowance, minRadius);
}
