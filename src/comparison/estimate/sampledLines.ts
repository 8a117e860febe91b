import { isAscii, isUtf8 } from 'node:buffer';
import type { Interval, Items, Sequence } from '../../lcs/papers/ulam/sequence';
import { CannotSample, type SampledFile } from './sampledFile';
import type { ScannedChunk } from '../../text/hashing/splitLines';

const LF = 10;
const CR = 13;

/** Lines are hashed in batches of about this many bytes. */
const BATCH_SIZE = 256 * 1024;

const MAX_LINE_MEGABYTES = 64;

/** The mean length of a line is estimated from evenly spaced windows. */
const SURVEY_WINDOWS = 64;
const SURVEY_WINDOW_BYTES = 1024;

/** Splits and hashes whole lines, under the options in force. */
export type LineHasher = (bytes: Buffer) => Iterable<ScannedChunk>;

/** Where some adjoining lines start, in the batch and in the file. */
interface Piece {
  readonly inBatch: number;
  readonly inFile: number;
}

/** A file's lines, reached by byte offset. A line's position is its offset in units of the mean line. */
export class SampledLines implements Sequence {
  readonly length: number;
  /** Whether the sampled lines held UTF-8 beyond ASCII, and whether they held bytes that are not UTF-8. */
  readonly seen = { utf8: false, otherBytes: false };
  private readonly meanLine: number;
  private batch = Buffer.allocUnsafe(2 * BATCH_SIZE);
  private filled = 0;
  private pieces: Piece[] = [];

  constructor(
    private readonly file: SampledFile,
    private readonly hash: LineHasher,
    private readonly strict: boolean,
  ) {
    this.meanLine = this.surveyLineLength();
    this.length = file.size / this.meanLine;
  }

  /** All bytes read from the file so far, in units of the mean line. */
  get queries(): number {
    return this.file.bytesRead / this.meanLine;
  }

  read(intervals: readonly Interval[]): Items {
    const items: Items = { positions: [], symbols: [] };
    for (const interval of intervals) {
      const end = Math.min(this.file.size, Math.round(interval.end * this.meanLine));
      for (let start = Math.round(interval.start * this.meanLine); start < end;) {
        start = this.gather(start, Math.min(end, start + BATCH_SIZE));
        if (this.filled >= BATCH_SIZE) this.flush(items);
      }
    }
    this.flush(items);
    return items;
  }

  private surveyLineLength(): number {
    const { size } = this.file;
    const windows = Math.min(SURVEY_WINDOWS, Math.ceil(size / SURVEY_WINDOW_BYTES));
    let [bytes, lines] = [0, 0];
    for (let window = 0; window < windows; window++) {
      const { length } = this.file.read(
        Math.floor((size * window) / windows),
        this.batch.subarray(0, SURVEY_WINDOW_BYTES),
      );
      bytes += length;
      for (let at = 1; at < length; at++) if (this.startsLine(at)) lines++;
    }
    return Math.max(1, bytes) / Math.max(1, lines);
  }

  /** Adds the lines that start in a range of bytes to the batch. Returns the offset at which to go on. */
  private gather(start: number, end: number): number {
    // The byte before the range tells whether a line starts with it.
    const from = Math.max(0, start - 1);
    const base = this.filled;
    const toBatch = base - from;
    let loaded = this.load(base, from, end - from + Math.ceil(this.meanLine) + 1);

    let first = start + toBatch;
    if (start > 0) while (first < end + toBatch && !this.startsLine(first)) first++;
    if (first === end + toBatch) return end;

    let last = end + toBatch;
    for (; last - toBatch < this.file.size; last++) {
      if (last === loaded) loaded = this.loadRestOfLine(loaded, loaded - toBatch, loaded - end - toBatch);
      if (this.startsLine(last)) break;
    }
    this.batch.copyWithin(base, first, last);
    this.pieces.push({ inBatch: base, inFile: first - toBatch });
    this.filled += last - first;
    // A lone CR at the end would form a CRLF with an empty line that starts the next piece.
    if (!this.strict && this.batch[this.filled - 1] === CR) this.batch[this.filled++] = LF;
    return last - toBatch;
  }

  private startsLine(at: number): boolean {
    const before = this.batch[at - 1];
    return before === LF || (before === CR && !this.strict && this.batch[at] !== LF);
  }

  private loadRestOfLine(at: number, position: number, lengthSoFar: number): number {
    if (lengthSoFar > MAX_LINE_MEGABYTES * 2 ** 20)
      throw new CannotSample(`${this.file.name} has a line of over ${MAX_LINE_MEGABYTES} MB.`);
    return this.load(at, position, Math.ceil(lengthSoFar / 2));
  }

  /** Reads bytes into the batch, and returns where they end. The batch keeps room for one more byte. */
  private load(at: number, position: number, length: number): number {
    if (at + length >= this.batch.length) this.batch = Buffer.concat([this.batch], 2 * (at + length));
    return at + this.file.read(position, this.batch.subarray(at, at + length)).length;
  }

  private flush({ positions, symbols }: Items): void {
    const { pieces } = this;
    const bytes = this.batch.subarray(0, this.filled);
    if (!isAscii(bytes)) this.seen[isUtf8(bytes) ? 'utf8' : 'otherBytes'] = true;
    let [piece, lineStart] = [0, 0];
    for (const { position, ends, hashes, counted } of this.hash(bytes)) {
      const halves = new Int32Array(hashes.buffer, hashes.byteOffset, 2 * hashes.length);
      for (let line = 0, index = 0; line < ends.length; lineStart = position + ends[line++]) {
        if (counted && counted[index] !== line) continue;
        while (piece + 1 < pieces.length && pieces[piece + 1].inBatch <= lineStart) piece++;
        positions.push((pieces[piece].inFile + lineStart - pieces[piece].inBatch) / this.meanLine);
        // The symbol is 53 bits of the hash, which is all that a number holds exactly.
        symbols.push(halves[2 * index] * 2 ** 21 + (halves[2 * index + 1] >>> 11));
        index++;
      }
    }
    this.filled = 0;
    this.pieces = [];
  }
}
