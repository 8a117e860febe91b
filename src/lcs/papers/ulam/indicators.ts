import type { Plane } from './birthday';
import { classify } from './classify';
import type { BoxChain } from './partialAlign';

/** The width of the interval that one draw classifies, in strides. */
const TARGET_WIDTH = 0.75;

/** Steps by the golden ratio spread the draws evenly, however many there are. */
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

/** XLI₂ (section 6.1): classifies a narrow box at a random x. The draws together measure Xloss. */
export class XLossIndicator {
  private items = 0;
  private good = 0;
  private place: number;

  constructor(
    private readonly plane: Plane,
    private readonly chain: BoxChain,
  ) {
    this.place = plane.random.next();
  }

  /** 1 − Xloss ÷ width. */
  get goodShare(): number {
    return this.items === 0 ? 0 : this.good / this.items;
  }

  draw(): void {
    const width = TARGET_WIDTH * this.plane.stride;
    this.place = (this.place + GOLDEN_STEP) % 1;
    // A target may hang over either end, so that every item is equally likely to be in it.
    const end = this.place * (this.plane.xs.length + width);
    const { items, good } = classify(this.plane, this.chain, { start: end - width, end });
    this.items += items;
    this.good += good;
  }
}

/** ULI₂ (section 6.1): uloss, from the Xloss of each side. That needs no count of either side's items. */
export class ULossIndicator {
  draws = 0;

  constructor(private readonly sides: readonly [XLossIndicator, XLossIndicator]) {}

  /** uloss ÷ (width + height). The similarity is the harmonic mean of the sides' good shares. */
  get mean(): number {
    const [a, b] = this.sides.map(({ goodShare }) => goodShare);
    return a + b === 0 ? 1 : 1 - (2 * a * b) / (a + b);
  }

  draw(): void {
    this.sides[this.draws++ % 2].draw();
  }
}
