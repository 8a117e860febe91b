// Sketches made directly by patience sorting, in place of the paper's trivial sketches of one value.
import { DmSketch, NO_CEILING, NO_FLOOR } from './dmSketch';
import { countAtMost, Patience } from './patience';

/** A (1 + γ)²-accurate sketch of a block. Each row is one patience sort. */
export function sketchBlock(values: Float64Array, gamma: number): DmSketch {
  const patience = new Patience();
  const { distance } = patience.deal(values);
  const sorted = values.slice().sort();
  const highs = mirror(spacedLows(mirror(sorted), distance, gamma));
  const sketch = new DmSketch(values.length, spacedLows(sorted, distance, gamma), highs);
  sketch.lows.forEach((low, row) => fillRow(sketch, row, patience.deal(values, low).tops.values));
  return sketch;
}

/** A (1 + γ)-accurate sketch of the start of a stream, which has been sorted already. */
export function sketchStart({ tops, length, distance }: Patience, gamma: number): DmSketch {
  const highs = mirror(spacedLows(mirror(tops.values), distance, gamma));
  const sketch = new DmSketch(length, NO_FLOOR, highs);
  fillRow(sketch, 0, tops.values);
  return sketch;
}

/** An exact sketch of the end of a stream. */
export function sketchEnd(values: Float64Array): DmSketch {
  const tops = new Patience().deal(mirror(values)).tops.values;
  const sketch = new DmSketch(values.length, mirror(spacedLows(tops, 0, 0)), NO_CEILING);
  sketch.lows.forEach((low, row) => (sketch.losses[row] -= countAtMost(tops, -low)));
  return sketch;
}

/**
 * A range loses all values below it, and never fewer than `distance`. So rounding its low end up may cost γ times the
 * greater of the two, and costs at most one for each value that it passes.
 */
function spacedLows(sorted: Float64Array, distance: number, gamma: number): Float64Array {
  const lows: number[] = [];
  for (let below = 0; below < sorted.length;) {
    const low = sorted[Math.min(sorted.length - 1, below + Math.floor(gamma * Math.max(below, distance)))];
    lows.push(low);
    below = countAtMost(sorted, low);
  }
  return Float64Array.from(lows);
}

function fillRow(sketch: DmSketch, index: number, tops: Float64Array): void {
  const row = sketch.row(index);
  sketch.highs.forEach((high, column) => (row[column] = sketch.length - countAtMost(tops, high)));
}

/** Swaps start with end and low with high, which keeps what is in order in order. */
function mirror(values: Float64Array): Float64Array {
  return values.map((value) => -value).reverse();
}
