// Comparing two files, with all that the flags ask for.
import { budgetFor } from '../../comparison/budgetFor';
import { findingsInAnyOrder } from '../../comparison/changes/anyOrder';
import { linesOf, listHunks, type Hunk } from '../../comparison/changes/hunks';
import { FORMATS } from '../../comparison/export/formats';
import { reportOf } from '../../comparison/export/report';
import { findingsOf, type Findings } from '../../comparison/findings';
import type { MaskedPair } from '../../comparison/readPair';
import { LineReader } from '../../comparison/rows/lineReader';
import { readRuns } from '../../comparison/runs/goodRuns';
import { digestOf } from '../../comparison/runs/pairing';
import { statOrNothing } from '../../comparison/runs/run';
import { createAligner } from '../../lcs/aligner';
import type { Problem } from '../../lcs/alignment';
import { BinaryFileError } from '../../support/inputError';
import { memoryFailure } from '../../support/outOfMemory';
import { printable } from '../../support/quoting';
import { SIDE_NAMES } from '../../text/sides';
import type { Source } from '../../text/sources/source';
import { complain, ExitCode } from '../exitCode';
import { painterFor, usesColour } from '../terminal/colour';
import { withProgressLine } from '../terminal/progressLine';
import { blankLinePattern, isLikeDiff, type CompareOptions } from './options';
import { decides, pairsNeeded, refineUntilDecided } from './threshold';

export interface Sides {
  readonly a: Source;
  readonly b: Source;
  readonly goodRuns: readonly Source[];
  /** Stands above the diff of one file among several. */
  readonly command?: string;
}

/** A line that is longer is not taken for blank. */
const MAX_BLANK_LENGTH = 4096;

/** The exit status so far. It is settled before a result is printed, as a reader may leave early. */
export class Verdict {
  exitCode: ExitCode = ExitCode.same;

  note(code: ExitCode): void {
    if (code > this.exitCode) this.exitCode = code;
  }

  forgiveDifferences(): void {
    if (this.exitCode === ExitCode.different) this.exitCode = ExitCode.same;
  }
}

export async function* compareFiles(
  sides: Sides,
  options: CompareOptions,
  verdict: Verdict,
): AsyncGenerator<string | Uint8Array> {
  const { a, b, goodRuns } = sides;
  const start = performance.now();
  let pair: MaskedPair | undefined;
  const { gitHeader } = options;
  // A header of one line tells nothing by itself, and git cannot apply it without a diff below.
  const standsAlone = gitHeader?.includes('\n') && isLikeDiff(options) && !options.brief;
  if (standsAlone) yield `${gitHeader}\n`;
  try {
    pair = await readRuns(a, b, goodRuns, options);
    yield* describePair(pair, options, verdict, start, standsAlone ? undefined : (gitHeader ?? sides.command));
  } catch (error) {
    // A pipe cannot be read a second time.
    const canReread = [a, b].every(
      (source) => source.kind !== 'stdin' && (source.kind !== 'file' || statOrNothing(source.path)?.isFile()),
    );
    if (!(error instanceof BinaryFileError && (isLikeDiff(options) || gitHeader) && canReread))
      throw memoryFailure(a.name, b.name, error);
    if ((await digestOf(a)) === (await digestOf(b))) return;
    verdict.note(ExitCode.different);
    yield theyDiffer(options.brief ? 'Files' : 'Binary files', a, b);
  } finally {
    pair?.close();
  }
}

export function theyDiffer(what: string, a: { name: string }, b: { name: string }): string {
  return `${what} ${printable(a.name)} and ${printable(b.name)} differ\n`;
}

/** Aligns the pair as far as the flags ask. */
export function findWith(pair: MaskedPair, options: CompareOptions): Findings {
  const { algorithm, seed, ignoreOrder, exact } = options;
  if (ignoreOrder) return findingsInAnyOrder(pair);
  const { problem } = pair;
  const budget = budgetFor(problem, options.budget);
  const needed = neededPairs(problem, options);
  const aligner = createAligner(problem, { algorithm, seed });
  if (exact) withProgressLine(aligner, (unlimited) => aligner.improve(unlimited));
  else aligner.improve(budget);
  if (needed !== undefined && algorithm === 'auto')
    withProgressLine(aligner, (unlimited) => refineUntilDecided(aligner, needed, unlimited));
  return findingsOf(pair, aligner.best);
}

function* describePair(
  pair: MaskedPair,
  options: CompareOptions,
  verdict: Verdict,
  start: number,
  command?: string,
): Generator<string | Uint8Array> {
  const read = performance.now();
  const isEqual = hasEqualSides(pair.problem);
  const needed = neededPairs(pair.problem, options);
  const isMinor = options.ignoreBlankLines ? blankTest(pair, options) : undefined;
  const needsFindings = !options.brief || (!isEqual && (needed !== undefined || isMinor || options.ignoreOrder));
  const findings = needsFindings ? findWith(pair, options) : undefined;
  const milliseconds = { reading: Math.round(read - start), aligning: Math.round(performance.now() - read) };

  const differs =
    !isEqual && (!findings || (isMinor ? !listHunks(findings.hunks).every(isMinor) : findings.hunks.length > 0));
  const passes = !differs || (needed !== undefined && findings !== undefined && findings.alignment.matched >= needed);
  verdict.note(passes ? ExitCode.same : ExitCode.different);
  // Silence would pass for equal bytes. A script goes by the exit status.
  const isReadByPerson = options.gitHeader !== undefined || (process.stderr.isTTY && !command);
  if (!differs && isLikeDiff(options) && pair.templates && isReadByPerson)
    complain(`${pair.a.name} and ${pair.b.name} are equal as logs; --masks none compares their times and ids too`);
  if (options.brief && differs) yield theyDiffer('Files', pair.a, pair.b);
  if (!options.brief && findings) {
    const painter = usesColour(options.color, options.output)
      ? painterFor(new LineReader(pair, options), findings.hunks)
      : undefined;
    const style = { context: options.unified, labels: options.label, command, isMinor, painter };
    yield* FORMATS[options.format].write({ ...reportOf(pair, findings), milliseconds, style });
  }
  if (differs && findings && needed !== undefined && !decides(findings.alignment, needed))
    throw new Error("--fail-below lies within this algorithm's proven range; use --algorithm auto to decide it");
}

function neededPairs({ a, b }: Problem, { failBelow }: CompareOptions): number | undefined {
  return failBelow === undefined ? undefined : pairsNeeded(failBelow, a.length + b.length);
}

function blankTest(pair: MaskedPair, options: CompareOptions): (hunk: Hunk) => boolean {
  const blank = new RegExp(blankLinePattern(options));
  return (hunk) =>
    SIDE_NAMES.every((side) => {
      const { start, endExclusive } = linesOf(hunk, side);
      for (let line = start; line < endExclusive; line++) {
        const [{ text, clipped }] = pair[side].readLines(line, line + 1, MAX_BLANK_LENGTH);
        if (clipped || !blank.test(text)) return false;
      }
      return true;
    });
}

/** Asks the lines, not the alignment, so that the exit status is right with any algorithm and any budget. */
function hasEqualSides({ a, b }: Problem): boolean {
  return a.length === b.length && a.every((symbol, line) => symbol === b[line]);
}
