import { EMPTY_ALIGNMENT, type Alignment } from '../alignment';
import { splice } from './splice';

/**
 * A candidate simply replaces an alignment with less than this share of its matches: splicing would gain too little.
 */
const NEGLIGIBLE_SHARE = 1 / 16;

/** The best alignment and the best bound so far. Both only improve, whatever is offered. */
export class BestSoFar {
  alignment: Alignment = EMPTY_ALIGNMENT;

  constructor(
    public upperBound: number,
    private readonly onImproved: () => void,
  ) {}

  get matched(): number {
    return this.alignment.matched;
  }

  get isExact(): boolean {
    return this.matched === this.upperBound;
  }

  /** Adopts the stretches in which the candidate matches more. */
  offer(candidate: Alignment): void {
    const isNegligible = this.matched < candidate.matched * NEGLIGIBLE_SHARE;
    const spliced = isNegligible ? candidate : splice(this.alignment, candidate);
    if (spliced.matched <= this.matched) return;
    this.alignment = spliced;
    this.onImproved();
  }

  /** Takes the result of an exact method, which is also the bound. */
  setExact(lcs: Alignment): void {
    this.upperBound = lcs.matched;
    if (lcs.matched > this.matched) this.offer(lcs);
    else this.onImproved();
  }

  tightenBound(upperBound: number): void {
    if (upperBound >= this.upperBound) return;
    this.upperBound = upperBound;
    this.onImproved();
  }
}
