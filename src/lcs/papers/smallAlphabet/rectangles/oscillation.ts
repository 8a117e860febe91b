import type { Bit } from '../bits';
import { flagScale, type Scales } from './flags';
import type { Grid, Rows } from './grid';

/** How far from one half the share of ones is in an imbalanced interval, as in Lemma 4.4. */
const IMBALANCE = 0.1;

/**
 * The paper's ε: the ℓ⁺-flags that an ℓ-fine block has for each of its bits. The lower share is a fallback for blocks
 * whose streaks of equal bits are all of one length.
 */
const FLAG_SHARES = [1 / 8, 1 / 16];

/** A fine scale is at most this share of a row, so that few flags straddle two rows. */
const MAX_FINE_SCALE = 1 / 4;

/** How many of a block's ones are sampled to count its flags. */
const FLAG_SAMPLE = 256;

/** The sample steps through the ones by an irrational share, so that it aliases with no period. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** The block has an interval in which one bit prevails. */
export interface Coarse {
  readonly kind: 'coarse';
  readonly rows: Rows;
  readonly bit: Bit;
  readonly count: number;
}

/** The block behaves like 0^ℓ 1^ℓ repeated. ℓ is the smallest of the scales, and no flag was seen past the largest. */
export interface Fine {
  readonly kind: 'fine';
  readonly scales: Scales;
}

/** Definition 4.5 and GetPType. With calibrated constants a block may have no type. `buffer` has room for w numbers. */
export function oscillationType(grid: Grid, block: Rows, buffer: Int32Array): Coarse | Fine | undefined {
  return coarseType(grid, block) ?? fineType(grid, block, buffer);
}

/** Of the imbalanced intervals, the one that gains most over one half. */
function coarseType(grid: Grid, block: Rows): Coarse | undefined {
  let best: Coarse | undefined;
  let bestGain = 0;
  for (let span = 1; span <= block.bottom - block.top; span *= 2) {
    for (let top = block.top; top + span <= block.bottom; top++) {
      const rows = { top, bottom: top + span };
      const height = grid.height(rows);
      const ones = grid.x.count(1, grid.xAt(top), grid.xAt(rows.bottom));
      const gain = Math.abs(ones - height / 2);
      if (gain <= Math.max(bestGain, IMBALANCE * height)) continue;
      best = { kind: 'coarse', rows, bit: ones > height / 2 ? 1 : 0, count: height / 2 + gain };
      bestGain = gain;
    }
  }
  return best;
}

/** The largest ℓ with enough ℓ⁺-flags. */
function fineType(grid: Grid, block: Rows, buffer: Int32Array): Fine | undefined {
  const ones = grid.x.listOnes(grid.xAt(block.top), grid.xAt(block.bottom), buffer);
  const allowed = { smallest: 1, largest: Math.max(1, grid.rowSize * MAX_FINE_SCALE) };
  const sample = Int32Array.from({ length: FLAG_SAMPLE }, (_, step) =>
    flagScale(ones, Math.floor(((step * GOLDEN_RATIO) % 1) * ones.length), allowed),
  ).sort();
  const needed = FLAG_SHARES.map((share) => Math.ceil((FLAG_SAMPLE * share * grid.height(block)) / ones.length));
  const smallest = needed.map((flags) => sample[FLAG_SAMPLE - flags]).find((scale) => scale > 0);
  return smallest ? { kind: 'fine', scales: { smallest, largest: sample[FLAG_SAMPLE - 1] } } : undefined;
}
