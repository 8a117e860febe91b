import { hunksTouching, linesOf } from '../../../comparison/changes/hunks';
import type { ComparisonJob } from '../job';
import type { ChangeMethods } from '../protocol';

export function changeMethods(comparison: ComparisonJob): ChangeMethods {
  return {
    changedLines: (side, range) =>
      hunksTouching(comparison.result.hunks, side, range).map((hunk) => linesOf(hunk, side)),
  };
}
