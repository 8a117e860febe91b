import { InvalidArgumentError } from 'commander';
import type { Aligner } from '../../lcs/aligner';
import type { BoundedAlignment } from '../../lcs/alignment';
import { Budget, WORK_PER_MILLISECOND } from '../../lcs/budget';

/** Rounds are counted in work, so that a run can be repeated. The first takes about a second. */
const FIRST_ROUND_WORK = 1000 * WORK_PER_MILLISECOND;

/** A larger budget buys a better bound, and at last the exact answer. */
const ROUND_GROWTH = 3;

/** Keeps the digits as they are, since a binary fraction could tip a result that is right at the threshold. */
export function parsePercent(text: string): string {
  const digits = text.replace(/%$/, '');
  if (!/^(\d+\.?\d*|\.\d+)$/.test(digits) || Number(digits) > 100)
    throw new InvalidArgumentError('Expected a percentage from 0 to 100.');
  return digits;
}

/** The fewest matched pairs that make `lines` lines, on both sides together, `percent` similar. */
export function pairsNeeded(percent: string, lines: number): number {
  const [whole, fraction = ''] = percent.split('.');
  const divisor = 200n * 10n ** BigInt(fraction.length);
  return Number((BigInt(whole + fraction) * BigInt(lines) + divisor - 1n) / divisor);
}

export function decides(
  { matched, upperBound }: Pick<BoundedAlignment, 'matched' | 'upperBound'>,
  needed: number,
): boolean {
  return matched >= needed || upperBound < needed;
}

/** Needs an aligner that ends in the exact answer. Every round's work counts in `whole`, which must have no limit. */
export function refineUntilDecided(aligner: Aligner, needed: number, whole: Budget): void {
  const isCancelled = (): boolean => decides(aligner.best, needed);
  for (let work = FIRST_ROUND_WORK; !isCancelled(); work *= ROUND_GROWTH)
    aligner.improve(new Budget({ work, isCancelled }, whole));
}
