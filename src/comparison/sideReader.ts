import { setImmediate } from 'node:timers/promises';
import { InputError } from '../support/inputError';
import { SharedList } from '../support/threads/sharedList';
import type { Alphabet } from '../text/hashing/alphabet';
import { textStart, type ScanJob } from '../text/hashing/scan';
import type { ScannedChunk } from '../text/hashing/splitLines';
import type { Templates } from '../text/hashing/templates';
import { CountedLines } from '../text/lines/countedLines';
import { LineIndexBuilder, MAX_LINES } from '../text/lines/lineIndex';
import { TextFile } from '../text/lines/textFile';
import type { ByteStore } from '../text/sources/byteStore';
import type { MemoryGuard, PairSize } from './memoryGuard';

export interface ReadMonitor {
  /** Makes the reading reject with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Without a guard, the reading ends for lack of memory only when an allocation fails. */
  readonly memory?: MemoryGuard;
  onProgress?(bytesRead: number, bytesTotal: number): void;
}

/** From this share of distinct lines on, the alphabet reserves room for the rest of the first side in advance. */
const MIN_DISTINCT_SHARE = 0.9;

export interface ReadSide {
  readonly file: TextFile;
  readonly symbols: Int32Array;
}

/** Turns the scans of one side after another into symbols of one alphabet. */
export class SideReader {
  private bytesOfEarlierSides = 0;
  private lines = 0;

  constructor(
    private readonly alphabet: Alphabet,
    private readonly templates: Templates | undefined,
    private readonly monitor: ReadMonitor,
    private readonly bytesTotal: number,
  ) {}

  /** The size of all that has been read so far. */
  get size(): PairSize {
    return { lines: this.lines, distinctLines: this.alphabet.size };
  }

  async read(job: ScanJob, chunks: Iterable<ScannedChunk> | AsyncIterable<ScannedChunk>): Promise<ReadSide> {
    const { store, options } = job;
    const index = new LineIndexBuilder(textStart(job));
    const symbols = new SharedList(MAX_LINES);
    const countedLines = new SharedList(MAX_LINES);
    for await (const chunk of chunks) {
      const { position, length, ends, counted } = chunk;
      const [firstLine, progress] = [index.lineCount, (position + length) / store.size];
      if (firstLine + ends.length > MAX_LINES)
        throw new InputError(`${store.name}: has more than ${MAX_LINES / 1e6} million lines; compare it in parts`);
      index.append(chunk, progress);
      if (counted || countedLines.length > 0 || symbols.length < firstLine) {
        // Most files ignore no line, so the list is filled in only once a chunk may have ignored one.
        countedLines.append(ascending(countedLines.length, symbols.length), progress);
        countedLines.append(
          counted?.map((line) => firstLine + line) ?? ascending(firstLine, index.lineCount),
          progress,
        );
      }
      symbols.append(await this.symbolsOf(chunk, store), progress);
      this.lines += index.lineCount - firstLine;
      this.monitor.memory?.checkWhole(this.size);
      this.monitor.onProgress?.(this.bytesOfEarlierSides + position + length, this.bytesTotal);
      await this.pause();
    }
    this.bytesOfEarlierSides += store.size;
    const counted = new CountedLines(
      index.lineCount,
      symbols.length < index.lineCount ? countedLines.toArray() : undefined,
    );
    return { file: new TextFile(store, index.finish(), options.strict ?? false, counted), symbols: symbols.toArray() };
  }

  private async symbolsOf(chunk: ScannedChunk, { name, size }: ByteStore): Promise<Int32Array> {
    // Interning may grow the kernel's memory, which empties every view of it.
    const templates = this.templates && chunk.templates.slice();
    const symbols = await this.alphabet.intern(chunk.hashes, this.pause, this.expectedSymbols(chunk, size));
    if (!symbols) throw new InputError(`${name}: has too many different lines to fit in memory`);
    if (templates) this.templates?.add(symbols, templates);
    return symbols;
  }

  /**
   * How many more symbols to reserve room for. While nearly all lines of the first side have been distinct, the rest of
   * it is assumed to be like that too.
   */
  private expectedSymbols({ position }: ScannedChunk, size: number): number {
    const { alphabet, lines } = this;
    if (this.bytesOfEarlierSides > 0 || lines === 0 || alphabet.size < lines * MIN_DISTINCT_SHARE) return 0;
    return Math.min(Math.floor((alphabet.size * (size - position)) / position), MAX_LINES);
  }

  private readonly pause = (): Promise<void> => pause(this.monitor);
}

function ascending(start: number, end: number): Int32Array {
  return new Int32Array(end - start).map((_, at) => start + at);
}

/** Yields to the event loop, so that a cancellation can arrive. */
export async function pause({ signal }: ReadMonitor): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}
