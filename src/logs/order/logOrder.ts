import type { Disorder } from '../../lcs/papers/monotonicity/disorder';
import { InputError } from '../../support/inputError';
import { readTimes } from '../times/readTimes';
import { pluralize, formatCount } from '../../support/counting';

/** The fields of `approxdiff order --format json`. */
export interface OrderReport {
  /** Every line of the file. */
  readonly lines: number;
  /** The fewest lines whose removal leaves the rest in time order, or up to 1 + `epsilon` times that. */
  readonly outOfOrder: number;
  readonly exact: boolean;
  /** The lines with no time. */
  readonly skipped: number;
  readonly epsilon: number;
  /** The first line, from 1, whose time is earlier than the one before. */
  readonly firstStepBack: number | null;
}

/** Feeds the times of a log to `disorder`, labelled with their line numbers. */
export async function checkOrder(
  name: string,
  batches: AsyncIterable<readonly string[]>,
  disorder: Disorder,
): Promise<OrderReport> {
  let timed = 0;
  let previous = -Infinity;
  let firstStepBack: number | null = null;
  const lines = await readTimes(batches, (time, line) => {
    if (time < previous) firstStepBack ??= line;
    previous = time;
    timed++;
    disorder.push(time, line);
  });
  if (timed === 0) {
    const cause = lines === 0 ? 'it is empty' : `no times found in its ${pluralize(lines, 'line')}`;
    throw new InputError(`${name}: ${cause}, so there is no order to check`);
  }
  const { distance, epsilon } = disorder;
  return { lines, outOfOrder: distance, exact: epsilon === 0, skipped: lines - timed, epsilon, firstStepBack };
}

export function describeOrder({ lines, outOfOrder, skipped, epsilon }: OrderReport): string {
  const timed = pluralize(lines - skipped, 'line');
  const least = Math.ceil(outOfOrder / (1 + epsilon));
  const count = least === outOfOrder ? formatCount(least) : `${formatCount(least)} to ${formatCount(outOfOrder)}`;
  const sentence = outOfOrder === 0 ? `${timed}, all in time order.` : `${count} of ${timed} out of time order.`;
  return skipped === 0 ? sentence : `${sentence} Skipped ${pluralize(skipped, 'line')} with no time.`;
}
