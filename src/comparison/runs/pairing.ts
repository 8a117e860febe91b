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

/** The first lines of a file tell what it is like. */
const SKETCHED_LINES = 1000;
const MAX_SKETCHED_LENGTH = 200;
/** Files that share less of their wordings are not worth comparing. */
const MIN_LIKENESS = 0.3;
/** A wording that more files have than this tells nothing, and would make the search quadratic. */
const MAX_FILES_OF_WORDING = 200;

/** Every file is in one pair. A pair by content is only likely, and is for the comparison to confirm. */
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

  // An archive often holds one folder, which is named after its run.
  const [topA, topB] = [a, b].map(topFolderLength);
  const views = [
    [0, 0],
    [topA, topB],
    [topA, 0],
    [0, topB],
  ];
  for (const tops of views) for (const [[ofA], [ofB]] of groupsBy(String, tops)) take(ofA, ofB, 'path');
  for (const tops of views) {
    for (const [inA, inB] of groupsBy((path) => path.replace(COMPRESSED_ENDING, '').replace(ID, '0'), tops)) {
      if (inA.length + inB.length > 2) for (const [ofA, ofB] of await likePairs(inA, inB)) take(ofA, ofB, 'name');
      const restB = inB.filter((file) => left.b.has(file));
      inA.filter((file) => left.a.has(file)).forEach((ofA, index) => take(ofA, restB[index], 'name'));
    }
  }
  for (const [ofA, ofB] of await likePairs([...left.a], [...left.b])) take(ofA, ofB, 'content');
  return [...pairs, ...Array.from(left.a, (file) => ({ a: file })), ...Array.from(left.b, (file) => ({ b: file }))];
}

function topFolderLength(files: readonly RunFile[]): number {
  const paths = files.flatMap(({ path }) => (path === WHOLE_RUN ? [] : path));
  const top = /^[^/]*\//.exec(paths.at(0) ?? '')?.[0] ?? '';
  return paths.every((path) => path.startsWith(top)) ? top.length : 0;
}

/** The pairs that look alike, the most alike first. A file may be in several. */
async function likePairs(a: readonly RunFile[], b: readonly RunFile[]): Promise<[RunFile, RunFile][]> {
  if (a.length === 0 || b.length === 0) return [];
  const sizes = new Map<RunFile, number>();
  const filesWith = new Map<string, RunFile[]>();
  for (const file of b) {
    const sketch = await sketchOf(file);
    sizes.set(file, sketch.size);
    for (const feature of sketch) if (!filesWith.get(feature)?.push(file)) filesWith.set(feature, [file]);
  }
  const found: { pair: [RunFile, RunFile]; likeness: number }[] = [];
  for (const file of a) {
    const sketch = await sketchOf(file);
    const shared = new Map<RunFile, number>();
    for (const feature of sketch) {
      const others = filesWith.get(feature) ?? [];
      if (others.length <= MAX_FILES_OF_WORDING)
        for (const other of others) shared.set(other, (shared.get(other) ?? 0) + 1);
    }
    for (const [other, count] of shared) {
      const likeness = (2 * count) / (sketch.size + (sizes.get(other) ?? 0));
      if (likeness >= MIN_LIKENESS) found.push({ pair: [file, other], likeness });
    }
  }
  return found.sort((x, y) => y.likeness - x.likeness).map(({ pair }) => pair);
}

/** The file's first wordings. A binary file is like only its equal, and one that cannot be read is like none. */
async function sketchOf(file: RunFile): Promise<Set<string>> {
  const sketch = new Set<string>();
  const oldest = file.parts?.[0] ?? file;
  if (!('source' in oldest)) return sketch;
  const { source } = oldest;
  let count = 0;
  try {
    for await (const lines of new LineStream(source)) {
      for (const line of lines.slice(0, SKETCHED_LINES - count))
        sketch.add(wordingOf(line.slice(0, MAX_SKETCHED_LENGTH)));
      if ((count += lines.length) >= SKETCHED_LINES) break;
    }
  } catch (error) {
    // The comparison meets the same trouble, and reports it.
    if (error instanceof BinaryFileError)
      await withRaw(source, digestOf).then(sketch.add.bind(sketch), () => undefined);
  }
  return sketch;
}

/** Numbers are all that tells one row of data from another, so they stay in a line that has few words. */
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
