import { setImmediate } from 'node:timers/promises';
import { InputError } from '../support/inputError';
import { SharedList } from '../support/sharedList';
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
  /** Without one, only an allocation that fails ends the reading for lack of memory. */
  readonly memory?: MemoryGuard;
  onProgress?(bytesRead: number, bytesTotal: number): void;
}

const MOSTLY_NEW = 0.9;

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

  /** Of all that has been read so far. */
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
        // Most files ignore no line, so the list starts with the first chunk that may.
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

  /** While nearly every line of the first side has been new, its rest is taken to go on so. */
  private expectedSymbols({ position }: ScannedChunk, size: number): number {
    const { alphabet, lines } = this;
    if (this.bytesOfEarlierSides > 0 || lines === 0 || alphabet.size < lines * MOSTLY_NEW) return 0;
    return Math.min(Math.floor((alphabet.size * (size - position)) / position), MAX_LINES);
  }

  private readonly pause = (): Promise<void> => pause(this.monitor);
}

function ascending(start: number, end: number): Int32Array {
  return new Int32Array(end - start).map((_, at) => start + at);
}

/** Lets the event loop turn, so that a cancellation is heard. */
export async function pause({ signal }: ReadMonitor): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}
