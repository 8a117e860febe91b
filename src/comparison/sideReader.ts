import { setImmediate } from 'node:timers/promises';
import { InputError } from '../support/inputError';
import { sharedInt32Array } from '../support/sharedCopy';
import type { Alphabet } from '../text/hashing/alphabet';
import { textStart, type ScanJob } from '../text/hashing/scan';
import type { ScannedChunk } from '../text/hashing/splitLines';
import type { Templates } from '../text/hashing/templates';
import { CountedLines } from '../text/lines/countedLines';
import { LineIndex } from '../text/lines/lineIndex';
import { TextFile } from '../text/lines/textFile';
import type { MemoryGuard, PairSize } from './memoryGuard';

export interface ReadMonitor {
  /** Makes the reading reject with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Without one, only an allocation that fails ends the reading for lack of memory. */
  readonly memory?: MemoryGuard;
  onProgress?(bytesRead: number, bytesTotal: number): void;
}

/** The aligner's kernel takes 21 bytes for a line of each side and 2 for each symbol, out of a memory of 4 GB. */
export const MAX_LINES = 150_000_000;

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
      const symbols = await this.alphabet.intern(chunk.hashes, this.pause, this.expectedSymbols(chunk, store.size));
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

  /** While nearly every line of the first side has been new, its rest is taken to go on so. */
  private expectedSymbols({ position }: ScannedChunk, size: number): number {
    const { alphabet, lines } = this;
    if (this.bytesOfEarlierSides > 0 || lines === 0 || alphabet.size < lines * MOSTLY_NEW) return 0;
    return Math.floor((alphabet.size * (size - position)) / position);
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
export async function pause({ signal }: ReadMonitor): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}
