import { setImmediate } from 'node:timers/promises';
import { Alphabet } from '../text/hashing/alphabet';
import { closeStore, type PathStore } from '../text/sources/byteStore';
import { CountedLines } from '../text/lines/countedLines';
import { createHasher, type Hasher } from '../text/hashing/hashKey';
import { InputError } from '../support/inputError';
import { estimateLineCount } from '../text/lines/estimateLineCount';
import { LineIndex } from '../text/lines/lineIndex';
import type { LogPair } from '../logs/logPair';
import { chooseMasksInSteps, type Masks } from '../logs/masks/masks';
import type { MemoryGuard, PairSize } from './memoryGuard';
import { notesOn } from '../text/encodings/notes';
import { openTexts, type OpenedText } from '../text/encodings/openTexts';
import type { TextOptions } from '../text/options';
import { memoryFailure } from '../support/outOfMemory';
import { compilePatterns, spanFinder, type Patterns } from '../text/patterns';
import { mergeSpans, overlaps, type Span } from '../text/spans';
import { scan, textStart, type ScanJob } from '../text/hashing/scan';
import { ScanThread } from '../text/hashing/scanThread';
import { Templates } from '../text/hashing/templates';
import { sharedInt32Array } from '../support/sharedCopy';
import type { Source } from '../text/sources/source';
import type { ScannedChunk } from '../text/hashing/splitLines';
import { runWithPauses } from '../support/steps';
import type { TextPair } from '../text/textPair';
import { TextFile } from '../text/lines/textFile';
import type { SideName } from '../text/sides';

/** A pair as it was read, with the masks that decided which lines are equal. */
export interface MaskedPair extends TextPair, LogPair {
  /** The user's own masks that applied. */
  readonly maskPatterns: readonly string[];
  /** The sealed files as they lay on disk. */
  readonly originals: Partial<Record<SideName, PathStore>>;
  close(): void;
}

export interface ReadMonitor {
  /** Makes `readPair` reject with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Without one, only an allocation that fails ends the reading for lack of memory. */
  readonly memory?: MemoryGuard;
  onProgress?(bytesRead: number, bytesTotal: number): void;
}

/** Unless both files have this many bytes, starting a thread takes longer than it saves. */
const MIN_PARALLEL_SIZE = 16 * 1024 * 1024;

/** The aligner's kernel takes 21 bytes for a line of each side and 2 for each symbol, out of a memory of 4 GB. */
export const MAX_LINES = 150_000_000;

/** Reads both sides. The event loop turns after every chunk, and nothing stays open after a failure. */
export async function readPair(
  a: Source,
  b: Source,
  options: TextOptions,
  monitor: ReadMonitor = {},
  hasher?: Hasher,
): Promise<MaskedPair> {
  monitor.signal?.throwIfAborted();
  const patterns = compilePatterns(options);
  let texts: OpenedText[] = [];
  try {
    texts = await openTexts([a, b], options, monitor.signal);
    return await readTexts(texts, patterns, options, monitor, hasher ?? createHasher());
  } catch (error) {
    texts.forEach(({ store }) => closeStore(store));
    throw memoryFailure(a.name, b.name, error);
  }
}

async function readTexts(
  texts: readonly OpenedText[],
  patterns: Patterns,
  options: TextOptions,
  monitor: ReadMonitor,
  { kernel, key }: Hasher,
): Promise<MaskedPair> {
  const [a, b] = texts.map(({ store }) => store);
  monitor.memory?.checkWhole({ lines: estimateLineCount(a) + estimateLineCount(b), distinctLines: 0 });
  const notes = notesOn(texts[0], texts[1], options.strict);
  const masks = await runWithPauses(chooseMasksInSteps([a, b], options), () => pause(monitor));
  const [jobA, jobB] = [a, b].map((store) => ({ store, options, key, masks: masks.program }));
  // Text that is in memory would have to be copied to the thread.
  const isParallel = !('bytes' in b) && Math.min(a.size, b.size) >= MIN_PARALLEL_SIZE;
  const thread = isParallel ? new ScanThread(jobB) : undefined;
  try {
    const alphabet = new Alphabet(kernel);
    const templates = masks.program.active.length > 0 ? new Templates() : undefined;
    const reader = new SideReader(alphabet, templates, monitor, a.size + b.size);
    const sideA = await reader.read(jobA, scan(kernel, jobA));
    const sideB = await reader.read(jobB, thread ?? scan(kernel, jobB));
    monitor.memory?.checkAligning(reader.size);
    return {
      a: sideA.file,
      b: sideB.file,
      problem: { a: sideA.symbols, b: sideB.symbols, alphabetSize: alphabet.size },
      notes: [...notes, ...masks.plan.notes],
      masks,
      templates: templates?.finish(),
      maskPatterns: patterns.masks.map(({ source }) => source),
      maskedSpans: hiddenSpanFinder(patterns, masks),
      originals: { a: texts[0].original, b: texts[1].original },
      close: () => [sideA, sideB].forEach(({ file }) => file.close()),
    };
  } finally {
    await thread?.stop();
  }
}

function hiddenSpanFinder(patterns: Patterns, masks: Masks): (text: string) => Span[] {
  const [hiddenIn, shownIn] = [patterns.masks, patterns.shows].map(spanFinder);
  return (text) => {
    const shown = shownIn(text);
    const hidden = [...hiddenIn(text), ...masks.spansOf(text)];
    return mergeSpans(hidden.filter((span) => !shown.some((other) => overlaps(span, other))));
  };
}

interface ReadSide {
  readonly file: TextFile;
  readonly symbols: Int32Array;
}

/** Turns the scans of one side after another into symbols of one alphabet. */
class SideReader {
  private bytesOfEarlierSides = 0;
  private lines = 0;

  constructor(
    private readonly alphabet: Alphabet,
    private readonly templates: Templates | undefined,
    private readonly monitor: ReadMonitor,
    private readonly bytesTotal: number,
  ) {}

  /** Of all that has been read so far. */
  get size(): PairSize {
    return { lines: this.lines, distinctLines: this.alphabet.size };
  }

  async read(job: ScanJob, chunks: Iterable<ScannedChunk> | AsyncIterable<ScannedChunk>): Promise<ReadSide> {
    const { store, options } = job;
    const index = new LineIndex(textStart(job));
    const parts: Int32Array[] = [];
    // Most files ignore no line, and then these are never made.
    const countedParts: (() => Int32Array)[] = [];
    for await (const chunk of chunks) {
      const firstLine = index.lineCount;
      countedParts.push(countedLinesOf(chunk.counted ?? chunk.ends.length, firstLine));
      index.append(chunk);
      if (index.lineCount > MAX_LINES)
        throw new InputError(`${store.name}: has more than ${MAX_LINES / 1e6} million lines; compare it in parts`);
      // Interning may grow the kernel's memory, which empties every view of it.
      const templates = this.templates && chunk.templates.slice();
      const symbols = await this.alphabet.intern(chunk.hashes, this.pause);
      if (!symbols) throw new InputError(`${store.name}: has too many different lines to fit in memory`);
      if (templates) this.templates?.add(symbols, templates);
      parts.push(symbols);
      this.lines += chunk.ends.length;
      this.monitor.memory?.checkWhole(this.size);
      this.monitor.onProgress?.(this.bytesOfEarlierSides + chunk.position + chunk.length, this.bytesTotal);
      await this.pause();
    }
    this.bytesOfEarlierSides += store.size;
    const symbols = await this.concatenate(parts);
    const lines =
      symbols.length < index.lineCount ? await this.concatenate(countedParts.map((make) => make())) : undefined;
    const counted = new CountedLines(index.lineCount, lines);
    return { file: new TextFile(store, index, options.strict ?? false, counted), symbols };
  }

  /** Into shared memory, so that the aligner's thread needs no copy. */
  private async concatenate(parts: readonly Int32Array[]): Promise<Int32Array> {
    const whole = sharedInt32Array(parts.reduce((length, part) => length + part.length, 0));
    let at = 0;
    for (const part of parts) {
      whole.set(part, at);
      at += part.length;
      await this.pause();
    }
    return whole;
  }

  private readonly pause = (): Promise<void> => pause(this.monitor);
}

/** `counted` is the lines within a chunk, or their number if it is all of them. */
function countedLinesOf(counted: Int32Array | number, firstLine: number): () => Int32Array {
  if (typeof counted === 'number') return () => new Int32Array(counted).map((_, line) => firstLine + line);
  return () => counted.map((line) => firstLine + line);
}

/** Lets the event loop turn, so that a cancellation is heard. */
async function pause({ signal }: ReadMonitor): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}
