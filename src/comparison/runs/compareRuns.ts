import { headerLength, MAX_LINE_LENGTH } from '../../logs/cause/hiddenText';
import { plainText } from '../../logs/listing';
import type { HiddenValue } from '../../logs/values/hiddenValues';
import { BinaryFileError, InputError } from '../../support/inputError';
import { NO_FILE, type Source } from '../../text/sources/source';
import type { Findings } from '../findings';
import { reportOf } from '../export/report';
import { countKinds } from '../kinds/lineKinds';
import type { MaskedPair } from '../readPair';
import { similarityOf, type Score, type Similarity } from '../similarity';
import { digestOf, pairFiles, type FilePair } from './pairing';
import type { Run } from './run';

/** It is JSON, and its field names are public: see docs/runs.md. The counts are missing where nothing was compared. */
export interface FileComparison extends Partial<Omit<Score, 'matched' | 'isCutShort'>> {
  readonly nameA: string | null;
  readonly nameB: string | null;
  readonly pairedBy: NonNullable<FilePair['pairedBy']> | null;
  readonly kind: 'text' | 'binary' | 'link' | 'unreadable';
  readonly equal: boolean;
  readonly matched: number | null;
  readonly similarity: Similarity | null;
  readonly cutShort?: boolean;
  readonly newErrors: number;
  readonly newLines: number;
  /** The likeliest cause. */
  readonly firstError?: { readonly line: number; readonly text: string };
  /** How many masked values set the runs apart. */
  readonly values: number;
  readonly firstValue?: HiddenValue;
  /** Why it is unreadable. */
  readonly trouble?: string;
}

/** How two files are compared. The pair is closed afterwards. */
export interface Comparer {
  read(a: Source, b: Source, pair: FilePair): Promise<MaskedPair>;
  find(pair: MaskedPair): Findings;
  onProgress?(fraction: number): void;
}

/** Files that were paired by content stay together if they are this similar. */
const MIN_SIMILARITY = 0.3;

const NOT_COMPARED = { equal: false, matched: null, similarity: null, newErrors: 0, newLines: 0, values: 0 };

/** Those with new errors come first, and then the most different. */
export async function compareRuns(a: Run, b: Run, comparer: Comparer): Promise<FileComparison[]> {
  const [filesA, filesB] = [a, b].map(({ files }) => files.toSorted((x, y) => byName(x.path, y.path)));
  const pairs = await pairFiles(filesA, filesB);
  const files: FileComparison[] = [];
  for (const [index, pair] of pairs.entries()) {
    comparer.onProgress?.(index / pairs.length);
    const file = await compareFiles(pair, comparer);
    const isMismatch = pair.pairedBy === 'content' && likenessOf(file) < MIN_SIMILARITY;
    if (isMismatch) pairs.push({ a: pair.a }, { b: pair.b });
    else files.push(file);
  }
  return files.sort(
    (x, y) =>
      Math.sign(y.newErrors) - Math.sign(x.newErrors) ||
      likenessOf(x) - likenessOf(y) ||
      Math.sign(y.values) - Math.sign(x.values) ||
      byName(x.nameB ?? x.nameA ?? '', y.nameB ?? y.nameA ?? ''),
  );
}

/** A file with no partner is compared with nothing, as the errors of a new job are new too. */
async function compareFiles(pair: FilePair, comparer: Comparer): Promise<FileComparison> {
  const { a, b, pairedBy = null } = pair;
  const names = { nameA: a?.path ?? null, nameB: b?.path ?? null, pairedBy };
  const compareBytes = async (kind: 'binary' | 'link'): Promise<FileComparison> => {
    const equal = a && b && a.isLink === b.isLink && (await digestOf(a.source)) === (await digestOf(b.source));
    return { ...names, kind, ...NOT_COMPARED, equal: equal ?? false };
  };
  if (a?.isLink || b?.isLink) return compareBytes('link');
  try {
    const read = await comparer.read(a?.source ?? NO_FILE, b?.source ?? NO_FILE, pair);
    try {
      const figures = figuresOf(read, comparer.find(read));
      return {
        ...names,
        kind: 'text',
        ...figures,
        ...(!pairedBy && { equal: false, similarity: { lower: 0, upper: 0 } }),
      };
    } finally {
      read.close();
    }
  } catch (error) {
    if (error instanceof BinaryFileError) return compareBytes('binary');
    if (error instanceof InputError) return { ...names, kind: 'unreadable', ...NOT_COMPARED, trouble: error.message };
    throw error;
  }
}

function figuresOf(
  pair: MaskedPair,
  findings: Findings,
): Omit<FileComparison, 'nameA' | 'nameB' | 'pairedBy' | 'kind'> {
  const report = reportOf(pair, findings);
  const kinds = report.kinds();
  const { causes, values } = report.news(kinds);
  const { isCutShort: cutShort, ...counts } = report.score;
  const line = causes.at(0)?.head;
  const text = line === undefined ? '' : pair.b.readLines(line, line + 1, MAX_LINE_LENGTH)[0].text;
  return {
    equal: findings.hunks.length === 0,
    ...counts,
    cutShort,
    similarity: similarityOf(report.score),
    newErrors: causes.length,
    newLines: countKinds(kinds).new,
    values: values.length,
    firstValue: values.at(0)?.value,
    firstError:
      line === undefined
        ? undefined
        : { line, text: plainText(text.slice(headerLength(text, pair.maskedSpans(text)))).trim() },
  };
}

function likenessOf({ similarity, equal }: FileComparison): number {
  return similarity?.lower ?? Number(equal);
}

/** Numbers within a name go by their size. */
function byName(x: string, y: string): number {
  const [first, second] = [x, y].map((name) => name.replace(/\d+/g, (digits) => digits.padStart(20, '0')));
  return Number(first > second) - Number(first < second);
}
