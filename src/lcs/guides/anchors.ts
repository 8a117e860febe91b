import { AlignmentBuilder, RANGE_SIZE, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';

/** Grows each anchor along its diagonal while lines really are equal, up to the next anchor. */
export function extendAnchors({ a, b }: Problem, { ranges }: Alignment, budget: Budget): Alignment {
  const builder = new AlignmentBuilder(ranges.length / RANGE_SIZE);
  for (let run = 0; run < ranges.length; run += RANGE_SIZE) {
    const [i, j] = [ranges[run], ranges[run + 1]];
    const isLast = run + RANGE_SIZE === ranges.length;
    const room = Math.min(
      (isLast ? a.length : ranges[run + RANGE_SIZE]) - i,
      (isLast ? b.length : ranges[run + RANGE_SIZE + 1]) - j,
    );
    let length = 0;
    while (length < room && a[i + length] === b[j + length]) length++;
    builder.add(i, j, length);
  }
  const anchors = builder.finish();
  budget.spend(ranges.length + (anchors.matched >> 2));
  return anchors;
}
