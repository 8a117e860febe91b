import { AlignmentBuilder, RANGE_SIZE, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';

/** Extends each anchor, a position where the sides probably match, while the lines are equal and up to the next one. */
export function extendAnchors({ a, b }: Problem, { ranges }: Alignment, budget: Budget): Alignment {
  const builder = new AlignmentBuilder(ranges.length / RANGE_SIZE);
  for (let at = 0; at < ranges.length; at += RANGE_SIZE) {
    const [i, j] = [ranges[at], ranges[at + 1]];
    const isLast = at + RANGE_SIZE === ranges.length;
    const room = Math.min(
      (isLast ? a.length : ranges[at + RANGE_SIZE]) - i,
      (isLast ? b.length : ranges[at + RANGE_SIZE + 1]) - j,
    );
    let length = 0;
    while (length < room && a[i + length] === b[j + length]) length++;
    builder.add(i, j, length);
  }
  const anchors = builder.finish();
  budget.spend(ranges.length + (anchors.matched >> 2));
  return anchors;
}
