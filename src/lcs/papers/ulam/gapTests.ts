import type { ULossIndicator } from './indicators';

/** 1 + ε: the ratio of one threshold to the next. */
const GAP = 1.25;

/** A test draws until it would have seen this much loss at its threshold: a relative error of 1/√250 at worst. */
const LOSS_PER_TEST = 250;

/** Main (section 6.1): gap tests at falling thresholds until one says BIG, or nothing more may be read. */
export function searchLoss(indicator: ULossIndicator, mayDraw: () => boolean): number {
  for (let threshold = 1 / GAP; mayDraw() && !isBig(indicator, threshold, mayDraw);) threshold /= GAP;
  return indicator.mean;
}

/** UGapTest, by Proposition 5.1.1: draws in inverse proportion to the threshold. Earlier tests' draws count too. */
function isBig(indicator: ULossIndicator, threshold: number, mayDraw: () => boolean): boolean {
  while (indicator.draws < LOSS_PER_TEST / threshold && mayDraw()) indicator.draw();
  return indicator.mean >= threshold;
}
