import { DmSketch } from './dmSketch';

/**
 * MERGE of section 3.2: D(l, r) is the least D₁*(l, z) + D₂*(z, r) for l ≤ z ≤ r. It is as accurate as the worse of
 * its parts (Lemma 3.3.1). A caller that will ask for few rows or columns may name them.
 */
export function merge(
  first: DmSketch,
  second: DmSketch,
  lows = union(first.lows, second.lows),
  highs = union(first.highs, second.highs),
): DmSketch {
  const merged = new DmSketch(first.length + second.length, lows, highs);
  const splits = usefulSplits(first, second);
  const afterSplits = Array.from(splits, (split) => second.estimates(split, highs));
  const afterHighs = highs.map((high) => second.estimate(high, high));
  const [beforeSplits, beforeHighs, afterLow] = [splits.slice(), highs.slice(), highs.slice()];

  /** Lowers a row to what splitting at one value gives. */
  function splitAt(split: number, before: number, after: Float64Array, row: DmSketch['losses']): void {
    for (let column = highs.length - 1; column >= 0 && highs[column] >= split; column--)
      if (before + after[column] < row[column]) row[column] = before + after[column];
  }

  lows.forEach((low, index) => {
    const row = merged.row(index);
    first.estimates(low, highs, beforeHighs);
    for (let column = highs.length - 1; column >= 0 && highs[column] >= low; column--)
      row[column] = beforeHighs[column] + afterHighs[column];

    let least = first.estimate(low, low);
    splitAt(low, least, second.estimates(low, highs, afterLow), row);
    // A higher split leaves less for the second part, so it must gain in the first.
    first.estimates(low, splits, beforeSplits).forEach((before, at) => {
      if (splits[at] > low && before < least) splitAt(splits[at], (least = before), afterSplits[at], row);
    });
  });
  return merged;
}

/** Of the values that round to one row of `second`, only the highest can beat both z = l and z = r. */
function usefulSplits({ highs }: DmSketch, second: DmSketch): Float64Array {
  return highs.filter(
    (high, at) => at === highs.length - 1 || second.ceilingOf(high) < second.ceilingOf(highs[at + 1]),
  );
}

function union(first: Float64Array, second: Float64Array): Float64Array {
  return Float64Array.from(new Set([...first, ...second])).sort();
}
