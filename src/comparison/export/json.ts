import type { Report } from './report';
import { hunkAt, hunkCount, type Hunk } from '../changes/hunks';
import { similarityOf } from '../similarity';

const HUNKS_PER_CHUNK = 2048;

/** One JSON object on one line. Its field names are public: see docs/cli.md. */
export function* writeJson(report: Report): Generator<string> {
  const { a, b, score, hunks, masks, maskPatterns, notes, firstDivergence, moves, milliseconds } = report;
  const { isCutShort = false, ...counts } = score;
  const exact = score.matched === score.upperBound;
  const head = JSON.stringify({
    nameA: a.name,
    nameB: b.name,
    ...counts,
    ignoredA: a.counted.ignoredCount,
    ignoredB: b.counted.ignoredCount,
    exact,
    cutShort: isCutShort,
    lacksGuarantee: report.lacksGuarantee,
    similarity: similarityOf(score),
    masks,
    maskPatterns,
    notes,
    firstDivergence: firstDivergence ?? null,
    moves: moves.map(asNumbers),
    movedBlocks: report.movedBlocks.map(asNumbers),
    milliseconds,
  });
  let chunk = `${head.slice(0, -1)},"hunks":[`;
  for (let index = 0; index < hunkCount(hunks); index++) {
    const { aStart, aEnd, bStart, bEnd } = hunkAt(hunks, index);
    chunk += `${index > 0 ? ',' : ''}[${aStart},${aEnd},${bStart},${bEnd}]`;
    if ((index + 1) % HUNKS_PER_CHUNK === 0) {
      yield chunk;
      chunk = '';
    }
  }
  yield `${chunk}]}\n`;
}

function asNumbers({ aStart, aEnd, bStart, bEnd }: Hunk): number[] {
  return [aStart, aEnd, bStart, bEnd];
}
