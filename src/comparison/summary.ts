import type { Comparison } from './comparison';
import { hunkAt, hunkCount, type Hunks } from './hunks';
import { printable } from './quoting';
import { formatRange, formatSimilarity, similarityOf, type Score } from './similarity';

const DECIMALS = 2;

/** A few lines for a person to read. */
export function* writeSummary({ a, b, score, hunks }: Comparison): Generator<string> {
  yield (
    `A           ${printable(a.name)} (${counted(score.linesA, 'line')})\n` +
    `B           ${printable(b.name)} (${counted(score.linesB, 'line')})\n` +
    `Similarity  ${describeSimilarity(score)}\n` +
    `Matched     ${counted(score.matched, 'line')}\n` +
    `Changes     ${describeChanges(score, hunks)}\n`
  );
}

function describeSimilarity(score: Score): string {
  const similarity = similarityOf(score);
  const proof = score.matched === score.upperBound ? 'exact' : `proven range ${formatRange(similarity, DECIMALS)}`;
  return `${formatSimilarity(similarity, DECIMALS)} (${proof})`;
}

function describeChanges({ linesA, linesB, matched }: Score, hunks: Hunks): string {
  if (hunkCount(hunks) === 0) return 'none';
  const lines = `${counted(linesA - matched, 'line')} removed and ${grouped(linesB - matched)} added`;
  return `${lines} in ${counted(hunkCount(hunks), 'hunk')}, starting at line ${hunkAt(hunks, 0).aStart + 1}`;
}

function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `toLocaleString` would load locale data, which takes longer than comparing two small files. */
function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
