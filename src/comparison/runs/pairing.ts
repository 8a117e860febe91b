// Which file of one run goes with which of the other: by path, by a name that differs only in numbers, or by content.
import { createHash } from 'node:crypto';
import { BinaryFileError } from '../../support/inputError';
import { LineStream } from '../../text/lines/streamLines';
import { COMPRESSED_ENDING } from '../../text/packing/endings';
import { chunksOf, type ByteStore } from '../../text/sources/byteStore';
import { withRaw } from '../../text/sources/openSource';
import { WHOLE_RUN, type RunFile } from './runFiles';

export interface FilePair {
  readonly a?: RunFile;
  readonly b?: RunFile;
  readonly pairedBy?: 'path' | 'name' | 'content';
}

/** A UUID, a word of hex digits or of both letters and several digits, or a number. */
const ID =
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?<![a-z\d])(?:(?=[a-f]*\d)[\da-f]{6,}|(?:[a-z]*\d+){3}[a-z\d]*)(?![a-z\d])|\d+/gi;

/** A file's fingerprint is made from the starts of its first lines. */
const FINGERPRINT_LINES = 1000;
const FINGERPRINT_LINE_LENGTH = 200;
/** Files whose fingerprints have a lower Dice coefficient are not worth comparing. */
const MIN_LIKENESS = 0.3;
/**
 * A wording that is in more files than this is skipped: it tells no files apart, and would make the search quadratic.
 */
const MAX_FILES_OF_WORDING = 200;

/** Every file is in exactly one pair, perhaps alone. A pair by content is a guess for the comparison to confirm. */
export async function pairFiles(a: readonly RunFile[], b: readonly RunFile[]): Promise<FilePair[]> {
  const left = { a: new Set(a), b: new Set(b) };
  const pairs: FilePair[] = [];
  const take = (ofA: RunFile, ofB: RunFile, pairedBy: FilePair['pairedBy']): void => {
    if (!left.a.has(ofA) || !left.b.has(ofB)) return;
    left.a.delete(ofA);
    left.b.delete(ofB);
    pairs.push({ a: ofA, b: ofB, pairedBy });
  };
  const groupsBy = (keyOf: (path: string) => string, tops: readonly number[]): RunFile[][][] => {
    const groups = new Map<string, RunFile[][]>();
    [left.a, left.b].forEach((files, side) => {
      for (const file of files) {
        const key = keyOf(file.path.slice(tops[side]));
        groups
          .set(key, groups.get(key) ?? [[], []])
          .get(key)
          ?.[side].push(file);
      }
    });
    return [...groups.values()].filter((sides) => sides.every(({ length }) => length > 0));
  };

  // An archive often holds one top folder that is named after its run, so paths are tried with and without that folder.
  const [topA, topB] = [a, b].map(topFolderLength);
  const prefixLengths = [
    [0, 0],
    [topA, topB],
    [topA, 0],
    [0, topB],
  ];
  for (const tops of prefixLengths) for (const [[ofA], [ofB]] of groupsBy(String, tops)) take(ofA, ofB, 'path');
  for (const tops of prefixLengths) {
    for (const [inA, inB] of groupsBy((path) => path.replace(COMPRESSED_ENDING, '').replace(ID, '0'), tops)) {
      if (inA.length + inB.length > 2) for (const [ofA, ofB] of await similarPairs(inA, inB)) take(ofA, ofB, 'name');
      const restB = inB.filter((file) => left.b.has(file));
      inA.filter((file) => left.a.has(file)).forEach((ofA, index) => take(ofA, restB[index], 'name'));
    }
  }
  for (const [ofA, ofB] of await similarPairs([...left.a], [...left.b])) take(ofA, ofB, 'content');
  return [...pairs, ...Array.from(left.a, (file) => ({ a: file })), ...Array.from(left.b, (file) => ({ b: file }))];
}

function topFolderLength(files: readonly RunFile[]): number {
  const paths = files.flatMap(({ path }) => (path === WHOLE_RUN ? [] : path));
  const top = /^[^/]*\//.exec(paths.at(0) ?? '')?.[0] ?? '';
  return paths.every((path) => path.startsWith(top)) ? top.length : 0;
}

/** The pairs that look alike, the most alike first. A file may be in several. */
async function similarPairs(a: readonly RunFile[], b: readonly RunFile[]): Promise<[RunFile, RunFile][]> {
  if (a.length === 0 || b.length === 0) return [];
  const sizes = new Map<RunFile, number>();
  const filesWith = new Map<string, RunFile[]>();
  for (const file of b) {
    const fingerprint = await fingerprintOf(file);
    sizes.set(file, fingerprint.size);
    for (const feature of fingerprint) if (!filesWith.get(feature)?.push(file)) filesWith.set(feature, [file]);
  }
  const found: { pair: [RunFile, RunFile]; likeness: number }[] = [];
  for (const file of a) {
    const fingerprint = await fingerprintOf(file);
    const shared = new Map<RunFile, number>();
    for (const feature of fingerprint) {
      const others = filesWith.get(feature) ?? [];
      if (others.length <= MAX_FILES_OF_WORDING)
        for (const other of others) shared.set(other, (shared.get(other) ?? 0) + 1);
    }
    for (const [other, count] of shared) {
      const likeness = (2 * count) / (fingerprint.size + (sizes.get(other) ?? 0));
      if (likeness >= MIN_LIKENESS) found.push({ pair: [file, other], likeness });
    }
  }
  return found.sort((x, y) => y.likeness - x.likeness).map(({ pair }) => pair);
}

/**
 * The wordings of the file's first lines. For a binary file it is one digest, and for an unreadable file it is empty.
 */
async function fingerprintOf(file: RunFile): Promise<Set<string>> {
  const fingerprint = new Set<string>();
  const oldest = file.parts?.[0] ?? file;
  if (!('source' in oldest)) return fingerprint;
  const { source } = oldest;
  let count = 0;
  try {
    for await (const lines of new LineStream(source)) {
      for (const line of lines.slice(0, FINGERPRINT_LINES - count))
        fingerprint.add(wordingOf(line.slice(0, FINGERPRINT_LINE_LENGTH)));
      if ((count += lines.length) >= FINGERPRINT_LINES) break;
    }
  } catch (error) {
    // Errors are not reported here, since the comparison meets them again.
    if (error instanceof BinaryFileError)
      await withRaw(source, digestOf).then(fingerprint.add.bind(fingerprint), () => undefined);
  }
  return fingerprint;
}

/**
 * A line's words, without its numbers. A line with fewer than two words is kept whole, since only numbers tell rows of
 * data apart.
 */
function wordingOf(line: string): string {
  const words = line.match(/(?<![\p{L}\d])\p{L}{2,}(?![\p{L}\d])/gu) ?? [];
  // A copy, since a slice would keep its whole chunk alive.
  return words.length > 1 ? words.join(' ') : structuredClone(line);
}

function digestOf(store: ByteStore): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(store)) hash.update(chunk);
  return hash.digest('hex');
}
