import { Alphabet } from '../text/hashing/alphabet';
import { CountedLines } from '../text/lines/countedLines';
import { createHasher, type Hasher } from '../text/hashing/hashKey';
import { InputError } from '../support/inputError';
import type { Line } from '../text/lines/textFile';
import type { TextOptions } from '../text/options';
import { readPair, type MaskedPair } from './readPair';
import type { ReadMonitor } from './sideReader';
import { scan } from '../text/hashing/scan';
import type { Source } from '../text/sources/source';

/** Whole lines that take the place of others. */
export interface LineEdit {
  /** Zero-based, in the text as earlier edits have left it. */
  readonly start: number;
  /** May count the empty line that an editor shows after a final line end. */
  readonly removed: number;
  /** The new lines, with their line ends. */
  readonly text: string;
}

/** An edit that has been made, with the lines that it brought. */
interface PastEdit extends Omit<LineEdit, 'text'> {
  readonly inserted: readonly string[];
}

const IGNORED = -1;
const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;

/** The symbols of side B as it is edited. Only new lines are hashed, under the masks that were chosen at first. */
export class EditedText {
  private readonly alphabet: Alphabet;
  /** A symbol or `IGNORED` for each line. An edit replaces the array and never changes it, as snapshots share it. */
  private lines: Int32Array;
  private readonly history: PastEdit[] = [];

  static async read(a: Source, b: Source, options: TextOptions, monitor?: ReadMonitor): Promise<EditedText> {
    const hasher = createHasher();
    return new EditedText(await readPair(a, b, options, monitor, { hasher }), options, hasher);
  }

  private constructor(
    /** The pair as it was read, before any edit. */
    readonly pair: MaskedPair,
    private readonly options: TextOptions,
    private readonly hasher: Hasher,
  ) {
    const { problem, b } = pair;
    this.alphabet = new Alphabet(hasher.kernel);
    this.lines =
      b.counted.ignoredCount === 0 ? problem.b : spread(problem.b, b.lineCount, (at) => b.counted.lineOf(at));
  }

  get alphabetSize(): number {
    return this.alphabet.size;
  }

  /** The present text, in the form that `readPair` gives. */
  snapshot(): { symbols: Int32Array; counted: CountedLines } {
    const { lines } = this;
    if (!lines.includes(IGNORED)) return { symbols: lines, counted: new CountedLines(lines.length) };
    const kept = lines.map((_, line) => line).filter((line) => lines[line] !== IGNORED);
    return { symbols: kept.map((line) => lines[line]), counted: new CountedLines(lines.length, kept) };
  }

  /** `edits` are in order and do not overlap. */
  async apply(edits: readonly LineEdit[]): Promise<void> {
    const parts: Int32Array[] = [];
    let [taken, growth] = [0, 0];
    for (const edit of edits) {
      const inserted = await this.linesOf(edit);
      parts.push(this.lines.subarray(taken, edit.start - growth), inserted);
      taken = edit.start - growth + edit.removed;
      growth += inserted.length - edit.removed;
      this.history.push({ start: edit.start, removed: edit.removed, inserted: edit.text.match(LINE) ?? [] });
    }
    this.lines = join([...parts, this.lines.subarray(taken)]);
  }

  /** Like `TextFile.readLines`, for the present text. */
  readLines(start: number, endExclusive: number, maxLength: number): Line[] {
    const lines: Line[] = [];
    for (let line = Math.max(start, 0); line < Math.min(endExclusive, this.lines.length); line++)
      lines.push(this.readLine(line, maxLength));
    return lines;
  }

  /** Follows a line back to the edit that brought it, or else to the text as it was read. */
  private readLine(line: number, maxLength: number): Line {
    for (let edit = this.history.length - 1; edit >= 0; edit--) {
      const { start, removed, inserted } = this.history[edit];
      if (line >= start + inserted.length) line += removed - inserted.length;
      else if (line >= start) {
        const text = inserted[line - start].replace(/[\r\n]+$/, '');
        return { text: text.slice(0, maxLength), clipped: text.length > maxLength };
      }
    }
    return this.pair.b.readLines(line, line + 1, maxLength)[0];
  }

  private async linesOf({ start, text }: LineEdit): Promise<Int32Array> {
    const { name } = this.pair.b;
    // A scan drops one leading byte order mark. Below the first line that character is text, so give it one to drop.
    const bytes = Buffer.from(start === 0 ? text : `\ufeff${text}`);
    const { kernel, key } = this.hasher;
    const parts: Int32Array[] = [];
    // The kernel still holds the masks.
    const job = { store: { name, size: bytes.length, bytes }, options: this.options, key };
    for (const { hashes, counted, ends } of scan(kernel, job)) {
      const lineCount = ends.length;
      const symbols = await this.alphabet.intern(hashes, () => Promise.resolve());
      if (!symbols) throw new InputError(`${name}: has too many different lines to fit in memory`);
      parts.push(counted ? spread(symbols, lineCount, (at) => counted[at]) : symbols.slice());
    }
    return join(parts);
  }
}

function spread(symbols: Int32Array, lineCount: number, lineOf: (index: number) => number): Int32Array {
  const lines = new Int32Array(lineCount).fill(IGNORED);
  symbols.forEach((symbol, index) => (lines[lineOf(index)] = symbol));
  return lines;
}

function join(parts: readonly Int32Array[]): Int32Array {
  const whole = new Int32Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
