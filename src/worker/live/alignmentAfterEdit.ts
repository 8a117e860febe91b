import { AlignmentBuilder, forEachRange, type BoundedAlignment } from '../../lcs/alignment';

/**
 * What still holds of an alignment once side B is edited: the matches above and below the edit.
 * Each new line adds at most one to the LCS, so the bound stays proven.
 */
export function alignmentAfterEdit(
  alignment: BoundedAlignment,
  before: Int32Array,
  after: Int32Array,
): BoundedAlignment {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;

  const builder = new AlignmentBuilder();
  forEachRange(alignment, (aStart, bStart, length) => {
    if (bStart < head) builder.add(aStart, bStart, Math.min(length, head - bStart));
    const skipped = Math.max(0, before.length - tail - bStart);
    if (skipped < length)
      builder.add(aStart + skipped, bStart + skipped + after.length - before.length, length - skipped);
  });
  return { ...builder.finish(), upperBound: alignment.upperBound + after.length - head - tail };
}
