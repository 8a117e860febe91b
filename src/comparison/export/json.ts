import type { Report } from './report';
import { hunkAt, hunkCount, type Hunk, type Hunks } from '../changes/hunks';
import { loneRanges } from '../kinds/lineKinds';
import { similarityOf } from '../similarity';

const ITEMS_PER_CHUNK = 2048;

/** One JSON object on one line. Its field names are public: see docs/reference/json.md. */
export function* writeJson(report: Report): Generator<string> {
  const { a, b, score, hunks, masks, maskPatterns, notes, moves, milliseconds } = report;
  const { kinds, counts: kindCounts, findings, errors, divergence, limits, valueLimits } = report.explain();
  const { isCutShort = false, ...counts } = score;
  const exact = score.matched === score.upperBound;
  const head = JSON.stringify({
    nameA: a.name,
    nameB: b.name,
    ...counts,
    ignoredA: a.counted.ignoredCount,
    ignoredB: b.counted.ignoredCount,
    exact,
    ignoresOrder: report.ignoresOrder,
    cutShort: isCutShort,
    lacksGuarantee: report.lacksGuarantee,
    similarity: similarityOf(score),
    masks,
    maskPatterns,
    notes: [...notes(), ...limits, ...valueLimits],
    firstDivergence: divergence ? { hunk: divergence.hunk, a: divergence.a, b: divergence.b } : null,
    kinds: kindCounts,
    newErrors: errors.length,
    findings,
    moves: moves.map(asNumbers),
    movedBlocks: report.movedBlocks.map(asNumbers),
    milliseconds,
  });
  yield head.slice(0, -1);
  yield* writeList('newLines', loneRanges(kinds.b, b.counted));
  yield* writeList('goneLines', loneRanges(kinds.a, a.counted));
  yield* writeList('hunks', numbersOfHunks(hunks));
  yield '}\n';
}

function* writeList(name: string, items: Iterable<readonly number[]>): Generator<string> {
  const batch: (readonly number[])[] = [];
  const takeBatch = (): string => JSON.stringify(batch.splice(0)).slice(1, -1);
  yield `,"${name}":[`;
  for (const item of items) {
    if (batch.length === ITEMS_PER_CHUNK) yield `${takeBatch()},`;
    batch.push(item);
  }
  yield `${takeBatch()}]`;
}

function* numbersOfHunks(hunks: Hunks): Generator<number[]> {
  for (let index = 0; index < hunkCount(hunks); index++) yield asNumbers(hunkAt(hunks, index));
}

function asNumbers({ aStart, aEnd, bStart, bEnd }: Hunk): number[] {
  return [aStart, aEnd, bStart, bEnd];
}
