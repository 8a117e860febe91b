// `--fail-below`: refines an alignment until its proven range lies wholly on one side of the threshold.
import { InvalidArgumentError } from 'commander';
import type { Aligner } from '../../lcs/aligner';
import type { BoundedAlignment } from '../../lcs/alignment';
import { Budget, WORK_PER_MILLISECOND } from '../../lcs/budget';

/** Rounds are measured in work and not in time, so that the result is reproducible. The first takes about a second. */
const FIRST_ROUND_WORK = 1000 * WORK_PER_MILLISECOND;

/** Each round's budget is this many times the last one's, so the bounds tighten until they meet. */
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

export function isDecided(
  { matched, upperBound }: Pick<BoundedAlignment, 'matched' | 'upperBound'>,
  needed: number,
): boolean {
  return matched >= needed || upperBound < needed;
}

/** The aligner must be able to reach the exact answer. All work is charged to `whole`, which must have no limit. */
export function refineUntilDecided(aligner: Aligner, needed: number, whole: Budget): void {
  const isCancelled = (): boolean => isDecided(aligner.best, needed);
  for (let work = FIRST_ROUND_WORK; !isCancelled(); work *= ROUND_GROWTH)
    aligner.improve(new Budget({ work, isCancelled }, whole));
}
