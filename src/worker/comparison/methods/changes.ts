import { hunksTouching, linesOf } from '../../../comparison/changes/hunks';
import type { Comparison } from '../job';
import type { ChangeMethods } from '../protocol';

export function changeMethods(comparison: Comparison): ChangeMethods {
  return {
    changedLines: (side, range) =>
      hunksTouching(comparison.result.hunks, side, range).map((hunk) => linesOf(hunk, side)),
  };
}
