import { DmSketch, NO_CEILING, NO_FLOOR } from './dmSketch';
import { sketchBlock, sketchEnd, sketchStart } from './leaves';
import { merge } from './merge';
import { NumberList, type Patience } from './patience';
import { shrink } from './shrink';

/**
 * The leaf size at ε = 1. A sketch has about 1/ε² entries, so leaves grow by 1/ε² too, or sketching would save nothing.
 */
const LEAF_SIZE_AT_ONE = 4096;
const MAX_LEAF_SIZE = 2 ** 24;

/** The leaves take most of the time, and so get the largest share of the error. */
const LEAF_SHARE = 0.3;

/** The first `MAIN_LEVELS` levels of merges together get half of the error that the leaves do not use. */
const MAIN_LEVELS = 8;

interface Options {
  /** What came before the first value. */
  readonly start?: Patience;
  readonly leafSize?: number;
}

/** DMAPPROX of section 3.2: one pass, and a distance to monotonicity between the true one and 1 + ε times that. */
export class DmApprox {
  /** The sketches that wait for a sibling, earliest first. Leaves are level 0. */
  private readonly waiting: { readonly level: number; readonly sketch: DmSketch }[] = [];
  private readonly leaf = new NumberList();
  private readonly leafSize: number;

  constructor(
    private readonly epsilon: number,
    { start, leafSize }: Options = {},
  ) {
    this.leafSize = leafSize ?? Math.min(MAX_LEAF_SIZE, Math.ceil(LEAF_SIZE_AT_ONE / Math.min(1, epsilon) ** 2));
    if (start) this.waiting.push({ level: Infinity, sketch: sketchStart(start, this.gamma(0)) });
  }

  /** The size of all that is kept between two values. */
  get byteLength(): number {
    return this.waiting.reduce((sum, { sketch }) => sum + sketch.byteLength, this.leaf.items.byteLength);
  }

  get distance(): number {
    const nothing = new DmSketch(0, NO_FLOOR, NO_CEILING);
    const start = this.waiting.reduce((soFar, { sketch }) => merge(soFar, sketch, NO_FLOOR), nothing);
    return merge(start, sketchEnd(this.leaf.values), NO_FLOOR, NO_CEILING).losses[0];
  }

  push(value: number): void {
    const { leaf, waiting } = this;
    leaf.push(value);
    if (leaf.length < this.leafSize) return;
    let sketch = sketchBlock(leaf.values, this.gamma(0));
    let level = 0;
    leaf.length = 0;
    while (waiting.at(-1)?.level === level) {
      const [sibling] = waiting.splice(-1);
      const lows = waiting.length === 0 ? NO_FLOOR : undefined;
      sketch = shrink(merge(sibling.sketch, sketch, lows), this.gamma(++level));
    }
    waiting.push({ level, sketch });
  }

  /** Section 3.5: the shares of all levels add up to 1, so the factors (1 + γ)² multiply to 1 + ε at any length. */
  private gamma(level: number): number {
    const mergeShare = MAIN_LEVELS / ((level + MAIN_LEVELS - 1) * (level + MAIN_LEVELS));
    const share = level === 0 ? LEAF_SHARE : (1 - LEAF_SHARE) * mergeShare;
    return (1 + this.epsilon) ** (share / 2) - 1;
  }
}
