import { EMPTY_ALIGNMENT, type Alignment } from '../alignment';
import { splice } from './splice';

/** An alignment this much shorter than another has too little to add to be worth a copy of both. */
const NEGLIGIBLE_SHARE = 1 / 16;

/** The best alignment and the best bound so far. Both only improve, whatever is offered. */
export class Incumbent {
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

  offer(challenger: Alignment): void {
    const isOutclassed = this.matched < challenger.matched * NEGLIGIBLE_SHARE;
    const spliced = isOutclassed ? challenger : splice(this.alignment, challenger);
    if (spliced.matched <= this.matched) return;
    this.alignment = spliced;
    this.onImproved();
  }

  /** For the answer of an exact method. */
  settle(lcs: Alignment): void {
    this.upperBound = lcs.matched;
    if (lcs.matched > this.matched) this.offer(lcs);
    else this.onImproved();
  }

  tighten(upperBound: number): void {
    if (upperBound >= this.upperBound) return;
    this.upperBound = upperBound;
    this.onImproved();
  }
}
