import { hunksTouching, linesOf } from '../../../comparison/changes/hunks';
import { LineKind } from '../../../comparison/kinds/lineKinds';
import type { LineRef, SideName } from '../../../text/sides';
import type { ComparisonJob } from '../job';
import type { ChangeMethods, Topic } from '../protocol';
import type { Result } from '../result';

const KINDS_OF_TOPICS = {
  new: { side: 'b', kind: LineKind.lone },
  gone: { side: 'a', kind: LineKind.lone },
  updated: { side: 'b', kind: LineKind.updated },
  moved: { side: 'b', kind: LineKind.moved },
  repeated: { side: 'b', kind: LineKind.repeated },
} as const;

export function changeMethods(comparison: ComparisonJob): ChangeMethods {
  return {
    changedLines: (side, range) =>
      hunksTouching(comparison.result.hunks, side, range).map((hunk) => linesOf(hunk, side)),
    nextOf: (topic, at) => nextOf(comparison.result, topic, at),
  };
}

function nextOf(
  { pair, explanation }: Result,
  topic: Topic,
  at: Partial<Record<SideName, number>>,
): LineRef | undefined {
  if (!explanation) return undefined;
  const { errors, kinds } = explanation;
  if (topic === 'errors') {
    const cause = errors.at((errors.findIndex(({ head }) => head === at.b) + 1) % errors.length);
    return cause && { side: 'b', line: cause.head };
  }
  const { side, kind } = KINDS_OF_TOPICS[topic];
  const { counted } = pair[side];
  const line = at[side];
  let from = line === undefined ? 0 : counted.indexOf(line);
  while (line !== undefined && kinds[side][from] === kind) from++;
  const index = [kinds[side].indexOf(kind, from), kinds[side].indexOf(kind)].find((found) => found >= 0);
  return index === undefined ? undefined : { side, line: counted.lineOf(index) };
}
