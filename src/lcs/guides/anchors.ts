import { AlignmentBuilder, RUN_SIZE, type Alignment, type Problem } from '../alignment';
import type { Budget } from '../budget';

/** Grows each anchor along its diagonal while lines really are equal, up to the next anchor. */
export function extendAnchors({ a, b }: Problem, { runs }: Alignment, budget: Budget): Alignment {
  const builder = new AlignmentBuilder(runs.length / RUN_SIZE);
  for (let run = 0; run < runs.length; run += RUN_SIZE) {
    const [i, j] = [runs[run], runs[run + 1]];
    const isLast = run + RUN_SIZE === runs.length;
    const room = Math.min(
      (isLast ? a.length : runs[run + RUN_SIZE]) - i,
      (isLast ? b.length : runs[run + RUN_SIZE + 1]) - j,
    );
    let length = 0;
    while (length < room && a[i + length] === b[j + length]) length++;
    builder.add(i, j, length);
  }
  const anchors = builder.finish();
  budget.spend(runs.length + (anchors.matched >> 2));
  return anchors;
}
