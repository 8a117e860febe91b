import { closeStore, isStoredAt, readBytes, type ByteStore } from '../sources/byteStore';
import { CountedLines } from './countedLines';
import { LineIndex, type LineBlock } from './lineIndex';

export interface Line {
  /** Without its line end. Bytes that are not UTF-8 become U+FFFD. */
  readonly text: string;
  /** The line goes on after `text`. */
  readonly clipped: boolean;
}

/** A `TextFile` as plain data, for another thread to read from while its owner keeps it open. */
export interface LentFile {
  readonly store: ByteStore;
  readonly textStart: number;
  readonly blocks: readonly LineBlock[];
  readonly strict: boolean;
  readonly countedLines?: Int32Array;
}

/** Small, as most reads want a line or two from anywhere in the file. */
const PAGE_SIZE = 16 * 1024;
const CACHED_PAGES = 128;
/** A page costs about as much as reading one line in each so many of its bytes. */
const NEAR_BYTES = 1024;

/** The most UTF-8 bytes behind one UTF-16 code unit. */
const MAX_BYTES_PER_UNIT = 3;

/** Code units to read past a limit: CR, LF and one to show that there is more. */
const LOOKAHEAD_UNITS = 3;

const SPLIT_SURROGATE_PAIR = /[\ud800-\udbff]$/;

/** One side of a comparison, read on demand: only the offsets of its lines and a few pages stay in memory. */
export class TextFile {
  /** Least recently used first. */
  private readonly pages = new Map<number, Buffer>();
  private lastPage = -1;
  private lastSampled = 0;
  private closed = false;

  constructor(
    private readonly store: ByteStore,
    private readonly index: LineIndex,
    /** Only LF ends a line, and a CR or a BOM is part of the text. */
    readonly strict: boolean,
    /** Maps between this file's lines and the positions of their symbols. */
    readonly counted: CountedLines,
  ) {}

  static borrow({ store, textStart, blocks, strict, countedLines }: LentFile): TextFile {
    const index = new LineIndex(textStart, blocks);
    return new TextFile(store, index, strict, new CountedLines(index.lineCount, countedLines));
  }

  lend(): LentFile {
    const { store, index, strict, counted } = this;
    return { store, textStart: index.textStart, blocks: index.blocks, strict, countedLines: counted.lines };
  }

  get name(): string {
    return this.store.name;
  }

  get lineCount(): number {
    return this.index.lineCount;
  }

  /** The lines of the range that exist, each cut to at most `maxLength` UTF-16 code units. */
  readLines(start: number, endExclusive: number, maxLength: number): Line[] {
    const lines: Line[] = [];
    for (let line = Math.max(start, 0); line < Math.min(endExclusive, this.lineCount); line++)
      lines.push(this.readLineFrom(line, this.offsetOf(line), maxLength));
    return lines;
  }

  /** The rest of a line from one of its bytes on, cut to at most `maxLength` UTF-16 code units. */
  readLineFrom(line: number, start: number, maxLength: number): Line {
    const end = Math.min(this.offsetOf(line + 1), start + (maxLength + LOOKAHEAD_UNITS) * MAX_BYTES_PER_UNIT);
    const text = this.decode(start, end).replace(this.strict ? /\n$/ : /\r?\n$|\r$/, '');
    if (text.length <= maxLength) return { text, clipped: false };
    return { text: text.slice(0, maxLength).replace(SPLIT_SURROGATE_PAIR, ''), clipped: true };
  }

  /** The first bytes of a line, or all with its end. They must not be changed. A line far from the last is read alone. */
  sampleLine(line: number, maxBytes: number): Buffer {
    const start = this.offsetOf(line);
    const length = Math.min(this.offsetOf(line + 1) - start, maxBytes);
    const isNear = Math.abs(start - this.lastSampled) < NEAR_BYTES;
    this.lastSampled = start;
    if (isNear && (start % PAGE_SIZE) + length < PAGE_SIZE) return this.bytesAt(start, start + length);
    this.checkOpen();
    return readBytes(this.store, start, Buffer.allocUnsafe(length));
  }

  /** Whole lines as one text, with their line ends. */
  readText(start: number, endExclusive: number): string {
    return this.decode(this.offsetOf(start), this.offsetOf(endExclusive));
  }

  /** The offset of a line's first byte. Line `lineCount` starts at the end of the file. */
  offsetOf(line: number): number {
    return this.index.startOf(line);
  }

  /** The first bytes of a range that is not empty, up to a page of them. They stay valid, and must not be changed. */
  bytesAt(offset: number, endExclusive: number): Buffer {
    const page = Math.floor(offset / PAGE_SIZE);
    const pageStart = page * PAGE_SIZE;
    return this.page(page).subarray(offset - pageStart, endExclusive - pageStart);
  }

  isStoredAt(path: string): boolean {
    return isStoredAt(this.store, path);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.pages.clear();
    closeStore(this.store);
  }

  private decode(start: number, endExclusive: number): string {
    const pieces: Uint8Array[] = [];
    for (let at = start; at < endExclusive; at += pieces[pieces.length - 1].length)
      pieces.push(this.bytesAt(at, endExclusive));
    return Buffer.concat(pieces).toString();
  }

  /** A closed descriptor's number may belong to another file by now. */
  private checkOpen(): void {
    if (this.closed) throw new Error(`${this.name} is closed`);
  }

  private page(number: number): Buffer {
    this.checkOpen();
    const cached = this.pages.get(number);
    if (cached && number === this.lastPage) return cached;
    const page = cached ?? readBytes(this.store, number * PAGE_SIZE, Buffer.allocUnsafeSlow(PAGE_SIZE));
    this.lastPage = number;
    this.pages.delete(number);
    this.pages.set(number, page);
    if (this.pages.size > CACHED_PAGES) this.pages.delete(this.pages.keys().next().value as number);
    return page;
  }
}
