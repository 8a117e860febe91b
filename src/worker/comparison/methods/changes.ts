import { hunksTouching, linesOf } from '../../../comparison/changes/hunks';
import { loneRanges } from '../../../comparison/kinds/lineKinds';
import { MAX_COPIED_BYTES } from '../../../comparison/rows/selection';
import type { ComparisonJob } from '../job';
import type { ChangeMethods, NewLines } from '../protocol';
import type { Result } from '../result';

export function changeMethods(comparison: ComparisonJob): ChangeMethods {
  return {
    changedLines: (side, range) =>
      hunksTouching(comparison.result.hunks, side, range).map((hunk) => linesOf(hunk, side)),
    nextError(line): number | undefined {
      const errors = comparison.result.explanation?.errors ?? [];
      return errors.at((errors.findIndex(({ head }) => head === line) + 1) % errors.length)?.head;
    },
    readNewLines: () => readNewLines(comparison.result),
  };
}

function readNewLines({ pair: { b }, explanation }: Result): NewLines {
  if (!explanation) throw new Error('Which lines are new is not known until aligning has got further.');
  const parts: string[] = [];
  let [count, bytes] = [0, 0];
  for (const [start, endExclusive] of loneRanges(explanation.kinds.b, b.counted)) {
    count += endExclusive - start;
    bytes += b.offsetOf(endExclusive) - b.offsetOf(start);
    if (bytes <= MAX_COPIED_BYTES) parts.push(b.readText(start, endExclusive));
  }
  return { count, text: bytes <= MAX_COPIED_BYTES ? parts.join('') : undefined };
}
