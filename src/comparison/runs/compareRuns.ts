import { headerLength, MAX_LINE_LENGTH } from '../../logs/entries/hiddenText';
import { plainText } from '../../logs/listing';
import type { ChangedValue } from '../../logs/values/compareValues';
import { BinaryFileError, describeFailure, InputError } from '../../support/inputError';
import { haveSameBytes } from '../../text/sources/sameBytes';
import { NO_FILE, type Source } from '../../text/sources/source';
import { hintOn } from '../changes/hint';
import type { Diff } from '../diff';
import { reportOf } from '../export/report';
import type { Finding } from '../findings/finding';
import { unreadPartOf, type MaskedPair } from '../readPair';
import { similarityOf, type Score, type Similarity } from '../similarity';
import { pairFiles, type FilePair } from './pairing';
import { joinRotated } from './rotation';
import { holdsArchive, type Run } from './run';
import { filesOfRun, type RunFile } from './runFiles';

/**
 * One row of the table of files. Its field names are public, as JSON: see docs/reference/json.md. The line counts
 * are missing where no text was compared.
 */
export interface FileComparison extends Partial<Omit<Score, 'matched' | 'isCutShort'>> {
  readonly nameA: string | null;
  readonly nameB: string | null;
  /** The files of a rotated log, the oldest first. */
  readonly partsA?: readonly string[];
  readonly partsB?: readonly string[];
  readonly pairedBy: NonNullable<FilePair['pairedBy']> | null;
  readonly kind: 'text' | 'binary' | 'link' | 'folder' | 'unreadable';
  readonly equal: boolean;
  readonly matched: number | null;
  readonly similarity: Similarity | null;
  readonly cutShort?: boolean;
  readonly newErrors: number;
  readonly newLines: number;
  /** The most notable difference, be it an error or not. */
  readonly firstFinding?: Finding;
  /** The likeliest cause. */
  readonly firstError?: { readonly line: number; readonly text: string };
  /** How many masked values set the runs apart. */
  readonly values: number;
  readonly firstValue?: ChangedValue;
  /** Names an option that would raise a low similarity a lot. */
  readonly hint?: string;
  /** Why the file is unreadable, or why a text was not read to its end. */
  readonly trouble?: string;
}

type Names = Pick<FileComparison, 'nameA' | 'nameB' | 'partsA' | 'partsB' | 'pairedBy'>;
type Outcome = Omit<FileComparison, keyof Names>;

/** How two files are compared. The pair is closed afterwards. */
export interface Comparer {
  read(a: Source, b: Source, goodRuns: readonly Source[]): Promise<MaskedPair>;
  diff(pair: MaskedPair): Diff;
  onProgress?(fraction: number): void;
}

/** Files that were paired by content stay together if they are this similar. */
const MIN_SIMILARITY = 0.3;

/** Numbers in names are padded to this width for sorting. */
const PADDED_DIGITS = 20;

const NOT_COMPARED = { equal: false, matched: null, similarity: null, newErrors: 0, newLines: 0, values: 0 };

/** Returns a row for every entry of A and B. Those with new errors come first, and then the most different. */
export async function compareRuns([a, b, ...goodRuns]: readonly Run[], comparer: Comparer): Promise<FileComparison[]> {
  const [filesA, filesB] = [logsOf(a, b), logsOf(b, a)];
  const goodFiles = await goodFilesOf(filesB, goodRuns, b);
  const isOneOnOne = [filesA, filesB].every((files) => files.length === 1) && (a.isArchive || b.isArchive);
  const pairs = await pairFiles(filesA, filesB);
  // An archive of one file stands for that file, whatever its name.
  if (isOneOnOne && pairs.length > 1) pairs.splice(0, 2, { a: filesA[0], b: filesB[0], pairedBy: 'content' });

  const rows: FileComparison[] = [];
  for (const [index, pair] of pairs.entries()) {
    comparer.onProgress?.(index / pairs.length);
    const row = {
      ...namesOf(pair),
      ...(await compareEntries(pair, (pair.b && goodFiles.get(pair.b)) ?? [], comparer)),
    };
    // Pairs that are pushed here are compared later in this loop: the single parts of a rotated log that is not
    // readable as text, and the two files of a pair by content that proved too different.
    if (row.kind !== 'text' && (pair.a?.parts || pair.b?.parts))
      pairs.push(...(await pairFiles(partsOf(pair.a), partsOf(pair.b))));
    else if (pair.pairedBy === 'content' && !isOneOnOne && likenessOf(row) < MIN_SIMILARITY)
      pairs.push({ a: pair.a }, { b: pair.b });
    else if (row.kind !== 'folder' || !row.equal) rows.push(row);
  }
  return rows.sort(
    (x, y) =>
      Math.sign(y.newErrors) - Math.sign(x.newErrors) ||
      likenessOf(x) - likenessOf(y) ||
      Math.sign(y.values) - Math.sign(x.values) ||
      byName(x.nameB ?? x.nameA ?? '', y.nameB ?? y.nameA ?? ''),
  );
}

function logsOf(run: Run, other: Run): RunFile[] {
  return joinRotated(filesOfRun(run, other)).sort((x, y) => byName(x.path, y.path));
}

function partsOf(file: RunFile | undefined): readonly RunFile[] {
  return file ? (file.parts ?? [file]) : [];
}

/** For each of B's files, its partners in the further good runs. */
async function goodFilesOf(
  files: readonly RunFile[],
  goodRuns: readonly Run[],
  b: Run,
): Promise<Map<RunFile, Source[]>> {
  const partners = new Map<RunFile, Source[]>();
  for (const run of goodRuns) {
    if (run.failure) throw new InputError(run.failure);
    for (const { a: good, b: file } of await pairFiles(logsOf(run, b), files))
      if (file && good?.kind === 'file') partners.set(file, [...(partners.get(file) ?? []), good.source]);
  }
  return partners;
}

function namesOf({ a, b, pairedBy }: FilePair): Names {
  const [partsA, partsB] = [a, b].map((file) => file?.parts?.map(({ path }) => path));
  return { nameA: a?.path ?? null, nameB: b?.path ?? null, partsA, partsB, pairedBy: pairedBy ?? null };
}

/** An error in one pair becomes that pair's outcome, so that the other pairs are still compared. */
async function compareEntries(pair: FilePair, goodRuns: readonly Source[], comparer: Comparer): Promise<Outcome> {
  const entries = [pair.a, pair.b].filter((entry) => entry !== undefined);
  const unreadable = (trouble: string): Outcome => ({ kind: 'unreadable', ...NOT_COMPARED, trouble });
  const failures = entries.flatMap(failureOf);
  if (failures.length > 0) return unreadable(failures.join('; '));

  const areOfOneKind = entries.length === 2 && entries[0].kind === entries[1].kind;
  const has = (kind: RunFile['kind']): boolean => entries.some((entry) => entry.kind === kind);
  if (has('emptyFolder')) return { kind: 'folder', ...NOT_COMPARED, equal: areOfOneKind };

  // A file with no partner is compared with nothing, as the errors of a new job are new too.
  const [a, b] = [pair.a, pair.b].map((entry) => (entry && 'source' in entry ? entry.source : NO_FILE));
  const compareBytes = async (kind: 'binary' | 'link'): Promise<Outcome> => ({
    kind,
    ...NOT_COMPARED,
    equal: areOfOneKind && (await haveSameBytes(a, b)),
  });
  try {
    if (has('link')) return await compareBytes('link');
    const outcome = await compareTexts(a, b, goodRuns, comparer);
    return areOfOneKind ? outcome : { ...outcome, equal: false, similarity: { lower: 0, upper: 0 } };
  } catch (error) {
    const failed = (cause: unknown): Outcome => unreadable(describeFailure(a, b, cause));
    return error instanceof BinaryFileError ? compareBytes('binary').catch(failed) : failed(error);
  }
}

function failureOf(entry: RunFile): string[] {
  if (entry.kind === 'special') return [`${entry.name}: is a ${entry.type}, which is not compared`];
  return entry.kind === 'unreadable' ? [entry.failure] : [];
}

async function compareTexts(a: Source, b: Source, goodRuns: readonly Source[], comparer: Comparer): Promise<Outcome> {
  // An archive within a run is a binary file, even one of a single file: two may differ in more than its content.
  if ((await holdsArchive(a)) && (await holdsArchive(b))) throw new BinaryFileError(`${a.name}: is an archive`);
  const pair = await comparer.read(a, b, goodRuns);
  try {
    const trouble = await unreadPartOf(pair, a, b);
    return { kind: 'text', ...figuresOf(pair, comparer.diff(pair)), ...(trouble && { equal: false, trouble }) };
  } finally {
    pair.close();
  }
}

function figuresOf(pair: MaskedPair, diff: Diff): Omit<Outcome, 'kind'> {
  const report = reportOf(pair, diff);
  const { counts: kinds, findings, errors, values } = report.explain();
  const { isCutShort: cutShort, ...counts } = report.score;
  const line = errors.at(0)?.head;
  const text = line === undefined ? '' : pair.b.readLines(line, line + 1, MAX_LINE_LENGTH)[0].text;
  return {
    equal: diff.hunks.length === 0,
    ...counts,
    cutShort,
    similarity: similarityOf(report.score),
    newErrors: errors.length,
    newLines: kinds.new,
    hint: hintOn(pair, diff.hunks, { ignoresOrder: diff.ignoresOrder, isCutShort: cutShort }),
    values: values.length,
    firstValue: values.at(0)?.value,
    firstFinding: findings.at(0),
    firstError:
      line === undefined
        ? undefined
        : { line, text: plainText(text.slice(headerLength(text, pair.maskedSpans(text)))).trim() },
  };
}

function likenessOf({ similarity, equal }: FileComparison): number {
  return similarity?.lower ?? Number(equal);
}

/** Natural order: numbers within a name are compared by value. */
function byName(x: string, y: string): number {
  const [first, second] = [x, y].map((name) => name.replace(/\d+/g, (digits) => digits.padStart(PADDED_DIGITS, '0')));
  return Number(first > second) - Number(first < second);
}
