// Comparing two files, with all that the flags ask for.
import { listHunks } from '../../comparison/changes/hunks';
import { FORMATS } from '../../comparison/export/formats';
import { reportOf } from '../../comparison/export/report';
import { readPair, unreadPartOf, type MaskedPair } from '../../comparison/readPair';
import { LineReader } from '../../comparison/rows/lineReader';
import { readWithGoodRuns } from '../../comparison/runs/goodRuns';
import { holdsArchive } from '../../comparison/runs/run';
import type { Problem } from '../../lcs/alignment';
import { BinaryFileError, InputError } from '../../support/inputError';
import { memoryFailure } from '../../support/memory/outOfMemory';
import { printable } from '../../support/quoting';
import { isPacked } from '../../text/packing/magic';
import { withRaw } from '../../text/sources/openSource';
import { haveSameBytes } from '../../text/sources/sameBytes';
import type { Source } from '../../text/sources/source';
import { complain, ExitCode } from '../exitCode';
import { isOnTerminal, painterFor, usesColour } from '../terminal/colour';
import { exitCodeOf, type ExitStatus } from '../exitStatus';
import { alignAndDiff, neededPairs } from './align';
import { minorChangeTest } from './minorChanges';
import { isLikeDiff, isVerbatim, type CompareOptions } from './options';
import { isDecided } from './threshold';

/** The files to compare. `a` and `b` can be read any number of times. */
export interface Sides {
  readonly a: Source;
  readonly b: Source;
  readonly goodRuns: readonly Source[];
  /** The line above the diff of one file among several, such as `diff -ru a/x b/x`. */
  readonly command?: string;
}

export type Output = AsyncGenerator<string | Uint8Array>;

type Named = Pick<Source, 'name'>;

export async function* compareFiles(sides: Sides, options: CompareOptions, status: ExitStatus): Output {
  const { a, b } = sides;
  const { gitHeader } = options;
  const finish = status.begin();
  // Git's header has further lines only for a new, deleted or renamed file or a new mode. That is a difference in
  // itself, and is printed even if no line changed. Git cannot apply the first line alone, so it needs a diff below.
  const headerShowsChange = gitHeader?.includes('\n');
  const printsHeaderFirst = headerShowsChange && isLikeDiff(options) && !options.brief;
  if (headerShowsChange) status.record(ExitCode.different);
  if (printsHeaderFirst) yield `${gitHeader}\n`;

  if (isLikeDiff(options) && (await haveSameBytes(a, b))) {
    finish(ExitCode.same);
    return yield* identicalMessage(a, b, options);
  }
  yield* compareContents(
    { ...sides, command: printsHeaderFirst ? undefined : (gitHeader ?? sides.command) },
    options,
    finish,
  );
}

/** Compares files that are not known to have the same bytes. `finish` takes the exit code. */
export async function* compareContents(
  sides: Sides,
  options: CompareOptions,
  finish: (code: ExitCode) => void,
): Output {
  const { a, b } = sides;
  const start = performance.now();
  const pair = await readTexts(sides, options);
  if (!pair) {
    const differs = !(await haveSameBytes(a, b));
    finish(exitCodeOf(differs, undefined));
    if (differs) yield differMessage(options.brief ? 'Files' : 'Binary files', a, b);
    return;
  }
  try {
    const unread = await unreadPartOf(pair, a, b);
    const recordResult = (passes: boolean): void => finish(exitCodeOf(!passes, unread));
    yield* describePair(pair, options, { start, command: sides.command, isWhole: !unread, recordResult });
  } catch (error) {
    throw memoryFailure(a.name, b.name, error);
  } finally {
    pair.close();
  }
}

/** Reads the pair. Undefined for files that diff would take for binary, which are only reported as equal or not. */
async function readTexts({ a, b, goodRuns, command }: Sides, options: CompareOptions): Promise<MaskedPair | undefined> {
  const standsInForDiff = isLikeDiff(options) || options.gitHeader !== undefined;
  const asBytes = (): Promise<MaskedPair> | undefined =>
    options.text ? readPair(a, b, { ...options, strict: true, verbatim: true }) : undefined;
  if (isVerbatim(options) && ((await withRaw(a, isPacked)) || (await withRaw(b, isPacked)))) return asBytes();
  // An archive of one file is read as that file only if it was given as an operand. Within a folder, or passed by git,
  // it is a binary file.
  const isOperand = command === undefined && options.gitHeader === undefined;
  if (standsInForDiff && !isOperand && ((await holdsArchive(a)) || (await holdsArchive(b)))) return asBytes();
  try {
    return await readWithGoodRuns(a, b, goodRuns, options);
  } catch (error) {
    if (error instanceof BinaryFileError && (standsInForDiff || options.text)) return asBytes();
    throw error;
  }
}

export function differMessage(what: string, a: Named, b: Named): string {
  return `${what} ${printable(a.name)} and ${printable(b.name)} differ\n`;
}

/** The line that `-s` prints, or none without that flag. */
export function identicalMessage(a: Named, b: Named, options: CompareOptions, how = 'identical'): string[] {
  return options.reportIdenticalFiles ? [`Files ${printable(a.name)} and ${printable(b.name)} are ${how}\n`] : [];
}

interface PairContext {
  /** When reading began, by `performance.now()`. */
  readonly start: number;
  readonly command?: string;
  /** Whether both files were read to their ends. */
  readonly isWhole: boolean;
  recordResult(passes: boolean): void;
}

function* describePair(
  pair: MaskedPair,
  options: CompareOptions,
  pairContext: PairContext,
): Generator<string | Uint8Array> {
  const { start, command, isWhole } = pairContext;
  const read = performance.now();
  const isEqual = hasEqualSides(pair.problem);
  const needed = neededPairs(pair.problem, options);
  const isMinor =
    options.minorLines.length > 0 ? minorChangeTest(pair, options.minorLines, options.ignoreCase) : undefined;
  const needsDiff = !options.brief || (!isEqual && (needed !== undefined || isMinor || options.ignoreOrder));
  const diff = needsDiff ? alignAndDiff(pair, options) : undefined;
  const milliseconds = { reading: Math.round(read - start), aligning: Math.round(performance.now() - read) };

  const differs = !isEqual && (!diff || (isMinor ? !listHunks(diff.hunks).every(isMinor) : diff.hunks.length > 0));
  const passes = !differs || (needed !== undefined && diff !== undefined && diff.alignment.matched >= needed);
  pairContext.recordResult(passes);
  // A person would take an empty diff to mean equal bytes, so say that masks applied. A script reads the exit status.
  const isReadByPerson = options.gitHeader !== undefined || (process.stderr.isTTY && !command);
  if (!differs && isLikeDiff(options) && pair.templates && isReadByPerson)
    complain(`${pair.a.name} and ${pair.b.name} are equal as logs; --masks none compares their times and ids too`);
  if (options.brief && differs) yield differMessage('Files', pair.a, pair.b);
  if (!options.brief && diff) {
    const isColoured = usesColour(options.color, options.output);
    const painter = isColoured ? painterFor(new LineReader(pair, options), diff.hunks) : undefined;
    const showsControls = isColoured || isOnTerminal(options.output);
    const style = { context: options.unified, labels: options.label, command, isMinor, painter, showsControls };
    yield* FORMATS[options.format].write({ ...reportOf(pair, diff), milliseconds, style });
  }
  if (!differs && isWhole && (isLikeDiff(options) || options.format === 'summary'))
    yield* identicalMessage(pair.a, pair.b, options, describeEquality(pair));
  if (differs && diff && needed !== undefined && !isDecided(diff.alignment, needed))
    throw new InputError("--fail-below lies within this algorithm's proven range; use --algorithm auto to decide it");
}

/**
 * Replaces "identical" if masks or decoding, which no flag asked for, may have hidden a difference. As in diff, what a
 * flag ignores still counts as identical.
 */
function describeEquality({ templates, notes }: MaskedPair): string | undefined {
  if (templates) return 'equal as logs';
  return notes.length > 0 ? 'equal as text' : undefined;
}

/** Compares the symbols and not the alignment, so that the exit status is right with any algorithm and any budget. */
function hasEqualSides({ a, b }: Problem): boolean {
  return a.length === b.length && a.every((symbol, line) => symbol === b[line]);
}
