import type { Tally } from './wording';

/** A count must be this many times higher or lower than expected to be reported. */
const MIN_FACTOR = 2;
/** The accepted chance of any false finding in one family of tests, if lines occur independently. */
const FALSE_ALARM_RATE = 0.01;

type Counts = Pick<Tally, 'a' | 'b'>;

/** A binomial test that tells a real change in a count from chance, and from a run that is only longer or shorter. */
export class CountTest {
  private readonly threshold: number;

  /** `growth` is how many times longer run B is. `testCount` is for Bonferroni's correction. */
  constructor(
    private readonly growth: number,
    testCount: number,
  ) {
    this.threshold = Math.log((2 * Math.max(1, testCount)) / FALSE_ALARM_RATE);
  }

  /** A count is expected to grow with the run, to stay as it is (as at start-up), or to lie between the two. */
  changeOf({ a, b }: Counts): 'more' | 'fewer' | undefined {
    if (this.exceeds(b, a, Math.max(1, this.growth))) return 'more';
    return this.exceeds(a, b, Math.max(1, 1 / this.growth)) ? 'fewer' : undefined;
  }

  /** Given the sum of both counts, each is binomial. By Chernoff's bound, the p-value is at most exp(-`surprise`). */
  private exceeds(count: number, other: number, ratio: number): boolean {
    if (count === 0 || count < other * ratio * MIN_FACTOR) return false;
    const expected = ((count + other) * ratio) / (1 + ratio);
    const surprise = entropyTerm(count, expected) + entropyTerm(other, count + other - expected);
    return surprise >= this.threshold;
  }
}

/** How many times longer B is: the weighted median of the messages' growths, which a flood of one cannot move. */
export function growthOf(counts: readonly Counts[]): number {
  const shared = counts.filter(({ a, b }) => a > 0 && b > 0).sort((x, y) => x.b / x.a - y.b / y.a);
  const weightOf = ({ a, b }: Counts): number => Math.min(a, b);
  let toMiddle = shared.reduce((sum, each) => sum + weightOf(each), 0) / 2;
  const median = shared.find((each) => (toMiddle -= weightOf(each)) <= 0);
  return median ? median.b / median.a : 1;
}

function entropyTerm(count: number, expected: number): number {
  return count === 0 ? 0 : count * Math.log(count / expected);
}
