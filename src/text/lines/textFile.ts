import { closeStore, isStoredAt, readBytes, type ByteStore } from '../sources/byteStore';
import { CountedLines } from './countedLines';
import { startOfLine, type LineIndex } from './lineIndex';

export interface Line {
  /** Without its line end. Bytes that are not UTF-8 become U+FFFD. */
  readonly text: string;
  /** The line goes on after `text`. */
  readonly clipped: boolean;
}

/** A `TextFile` as plain data, for another thread to read from while its owner keeps it open. */
export interface TextFileData {
  readonly store: ByteStore;
  readonly index: LineIndex;
  readonly strict: boolean;
  readonly countedLines?: Int32Array;
}

const LF = 10;
const CR = 13;

/** Small, as most reads want a line or two from anywhere in the file. */
const PAGE_SIZE = 16 * 1024;
const CACHED_PAGES = 128;
/**
 * A read within this distance of the previous read loads a whole page. For sparser reads a page costs more than it
 * saves.
 */
const NEAR_BYTES = 1024;

/** The most UTF-8 bytes behind one UTF-16 code unit. */
const MAX_BYTES_PER_UNIT = 3;

/** How many code units are read beyond `maxLength`: CR, LF and one more that shows whether the line goes on. */
const LOOKAHEAD_UNITS = 3;

const SPLIT_SURROGATE_PAIR = /[\ud800-\udbff]$/;

/** One side of a comparison, read on demand: only the offsets of its lines and a few pages stay in memory. */
export class TextFile {
  /** Least recently used first. */
  private readonly pages = new Map<number, Buffer>();
  private lastPage = -1;
  private lastStart = 0;
  private closed = false;

  constructor(
    private readonly store: ByteStore,
    private readonly index: LineIndex,
    /** Only LF ends a line, and a CR or a BOM is part of the text. */
    readonly strict: boolean,
    /** Maps between this file's lines and the positions of their symbols. */
    readonly counted: CountedLines,
  ) {}

  static fromData({ store, index, strict, countedLines }: TextFileData): TextFile {
    return new TextFile(store, index, strict, new CountedLines(index.ends.length, countedLines));
  }

  toData(): TextFileData {
    const { store, index, strict, counted } = this;
    return { store, index, strict, countedLines: counted.lines };
  }

  get name(): string {
    return this.store.name;
  }

  get lineCount(): number {
    return this.index.ends.length;
  }

  /** The lines of the range that exist, each cut to at most `maxLength` UTF-16 code units. */
  readLines(start: number, endExclusive: number, maxLength: number): Line[] {
    const lines: Line[] = [];
    for (let line = Math.max(start, 0); line < Math.min(endExclusive, this.lineCount); line++)
      lines.push(this.readLineFrom(line, this.offsetOf(line), maxLength));
    return lines;
  }

  /** The rest of a line from the file offset `start` on, cut to at most `maxLength` UTF-16 code units. */
  readLineFrom(line: number, start: number, maxLength: number): Line {
    const end = Math.min(this.offsetOf(line + 1), start + (maxLength + LOOKAHEAD_UNITS) * MAX_BYTES_PER_UNIT);
    const bytes = this.bytesBetween(start, end);
    const beforeLf = bytes[bytes.length - 1] === LF ? bytes.length - 1 : bytes.length;
    const text = bytes.toString('utf8', 0, bytes[beforeLf - 1] === CR && !this.strict ? beforeLf - 1 : beforeLf);
    if (text.length <= maxLength) return { text, clipped: false };
    return { text: text.slice(0, maxLength).replace(SPLIT_SURROGATE_PAIR, ''), clipped: true };
  }

  /** Up to `maxBytes` of a line, including its line end if that fits. The bytes must not be changed. */
  sampleLine(line: number, maxBytes: number): Buffer {
    const start = this.offsetOf(line);
    return this.bytesBetween(start, Math.min(this.offsetOf(line + 1), start + maxBytes));
  }

  /** Whole lines as one text, with their line ends. */
  readText(start: number, endExclusive: number): string {
    return this.bytesBetween(this.offsetOf(start), this.offsetOf(endExclusive)).toString();
  }

  /** The offset of a line's first byte. Line `lineCount` starts at the end of the file. */
  offsetOf(line: number): number {
    return startOfLine(this.index, line);
  }

  /** The bytes of a non-empty range, as far as the end of its first page. They stay valid, and must not be changed. */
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

  /** Uses the page cache if the page is cached or the read is near the previous one, and otherwise reads directly. */
  private bytesBetween(start: number, endExclusive: number): Buffer {
    const { store } = this;
    this.checkOpen();
    if ('bytes' in store) return Buffer.from(store.bytes.buffer, store.bytes.byteOffset + start, endExclusive - start);
    const isNear = Math.abs(start - this.lastStart) < NEAR_BYTES;
    this.lastStart = start;
    const isInPage = (start % PAGE_SIZE) + endExclusive - start <= PAGE_SIZE;
    if (isInPage && (isNear || this.pages.has(Math.floor(start / PAGE_SIZE)))) return this.bytesAt(start, endExclusive);
    return readBytes(store, start, Buffer.allocUnsafe(endExclusive - start));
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
