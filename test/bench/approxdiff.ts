import { distPath } from '../../src/dist';
import { indexLines, type Lines } from './lines';
import { type Cost, measure } from './measure';
import type { Pair } from './pairs';
import type { Truth } from './trueLcs';

/** The part of the command line's JSON that the benchmark reads. */
export interface Answer {
  linesA: number;
  linesB: number;
  matched: number;
  upperBound: number;
  exact: boolean;
  hunks: [aStart: number, aEnd: number, bStart: number, bEnd: number][];
  milliseconds: { reading: number; aligning: number };
}

const measureJson = ({ a, b }: Pair, flags: string[]) =>
  measure([process.execPath, distPath('cli.js'), a, b, '--format', 'json', ...flags]);

export function runApproxdiff(pair: Pair, flags: string[] = []): Answer & Cost {
  const { output, ...cost } = measureJson(pair, flags);
  return { ...JSON.parse(output.toString()), ...cost };
}

/** Leaves out the lists of lines at the JSON's end, which for a giant pair are too long for a string. */
export function runForFigures(pair: Pair, flags: string[] = []): Omit<Answer, 'hunks'> & Cost {
  const { output, ...cost } = measureJson(pair, flags);
  return { ...JSON.parse(`${output.toString('utf8', 0, output.indexOf(',"newLines":['))}}`), ...cost };
}

/** Throws unless the answer is true of the files, byte for byte: a figure is worth nothing otherwise. */
export function verify(pair: Pair, answer: Answer, { lcs }: Pick<Truth, 'lcs'>): void {
  const fault = findFault(indexLines(pair.a), indexLines(pair.b), answer, lcs);
  if (fault) throw new Error(`Wrong answer on ${pair.name}: ${fault}.`);
}

export function findFault(a: Lines, b: Lines, answer: Answer, lcs: number): string | undefined {
  let [lineA, lineB, matched] = [0, 0, 0];
  for (const [aStart, aEnd, bStart, bEnd] of [...answer.hunks, [a.length, a.length, b.length, b.length]]) {
    const ordered = lineA <= aStart && aStart <= aEnd && bStart <= bEnd;
    if (!ordered || aStart - lineA !== bStart - lineB) return `the hunk at line ${aStart + 1} of A is out of step`;
    for (; lineA < aStart; lineA++, lineB++, matched++) {
      if (a.at(lineA) !== b.at(lineB)) return `line ${lineA + 1} of A is matched with a different line`;
    }
    [lineA, lineB] = [aEnd, bEnd];
  }
  if (matched !== answer.matched) return `it claims ${answer.matched} matches, and its hunks leave ${matched}`;
  if (answer.upperBound < lcs) return `its upper bound ${answer.upperBound} is below the true LCS ${lcs}`;
  if (answer.exact && matched !== lcs) return `it claims to be exact, but the true LCS is ${lcs}`;
  return undefined;
}
