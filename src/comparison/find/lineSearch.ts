import { SpanFilter, type TimeSpan } from '../../logs/times/timeSpan';
import { countWhile } from '../../support/binarySearch';
import { escapeRegExp, Pattern } from '../../text/patterns';
import { mergeSpans, type Span } from '../../text/spans';
import type { TextFile } from '../../text/lines/textFile';
import { LineSet } from './lineSet';
import type { LineOrder } from '../rows/readingOrder';
import { SIDE_NAMES, type LineRef, type SideName } from '../../text/sides';

export interface Query {
  readonly text: string;
  readonly isRegex: boolean;
  readonly matchCase: boolean;
  /** Only lines within this span of time match. */
  readonly span?: TimeSpan;
}

export interface SearchStep {
  readonly from: LineRef;
  /** `here` stays on the line if it matches, and otherwise acts as `next`. */
  readonly direction: 'here' | 'next' | 'previous';
}

export interface Match extends LineRef {
  /** The match's position among the matching lines of both sides, in reading order. */
  readonly index: number;
}

/** The bytes searched in one step: well under a millisecond of work, and small enough for V8's young generation. */
const BLOCK_BYTES = 96 * 1024;
/** In characters. It bounds the memory that one line can take. */
const MAX_SEARCHED_LENGTH = 1 << 24;

/** The lines of both sides that match a query, found a block at a time. */
export class LineSearch {
  /** The matching lines found so far. */
  readonly found: Record<SideName, LineSet>;
  private readonly pattern: Pattern;
  private readonly times?: Record<SideName, SpanFilter>;
  /** The first line that is still to be searched. */
  private readonly frontier = { a: 0, b: 0 };

  /** Throws an `InputError` that names an invalid regular expression or time. */
  constructor(
    private files: Record<SideName, TextFile>,
    readonly query: Query,
  ) {
    const { text, isRegex, matchCase, span } = query;
    this.times = span && { a: new SpanFilter(span), b: new SpanFilter(span) };
    this.pattern = new Pattern(isRegex ? text : escapeRegExp(text), !matchCase);
    this.found = { a: new LineSet(files.a.lineCount), b: new LineSet(files.b.lineCount) };
  }

  /** Goes on in files of which B has grown. Its last line is searched again, as it may have been half written. */
  extendTo(files: Record<SideName, TextFile>): void {
    if (files === this.files) return;
    this.frontier.b = Math.max(0, Math.min(this.frontier.b, this.files.b.lineCount - 1));
    const kept = new LineSet(files.b.lineCount);
    this.found.b.forEach((line) => line < this.frontier.b && kept.add(line));
    this.found.b = kept;
    this.files = files;
  }

  /** The number of matching lines found so far. */
  get count(): number {
    return this.found.a.size + this.found.b.size;
  }

  /** The share that has been searched. */
  get fraction(): number {
    return (this.fractionOf('a') + this.fractionOf('b')) / 2;
  }

  /** Searches one more block, of the side that is behind. Throws an `InputError` if the pattern takes too long. */
  advance(): void {
    const side = this.fractionOf('a') <= this.fractionOf('b') ? 'a' : 'b';
    const [file, start] = [this.files[side], this.frontier[side]];
    const limit = file.offsetOf(start) + BLOCK_BYTES;
    const fitting = countWhile(file.lineCount - start, (offset) => file.offsetOf(start + offset + 1) <= limit);
    const lines =
      fitting > 0
        ? this.candidates(file, start, fitting)
        : file.readLines(start, start + 1, MAX_SEARCHED_LENGTH).map(({ text }) => text);
    const times = this.times?.[side];
    const addMatches = (): void =>
      lines.forEach((line, offset) => {
        if ((times?.holds(line) ?? true) && this.pattern.occursIn(line)) this.found[side].add(start + offset);
      });
    // The time limit costs a thread for each block, so only a regular expression gets one: plain text cannot backtrack.
    if (this.query.isRegex) this.pattern.withTimeLimit(lines, addMatches);
    else addMatches();
    this.frontier[side] = Math.min(file.lineCount, start + Math.max(1, fitting));
  }

  /**
   * The match that a step leads to, wrapping round. Undefined if no line matches, or if more must be searched first.
   */
  step({ from, direction }: SearchStep, order: LineOrder): Match | undefined {
    const isBackward = direction === 'previous';
    const candidates = (rankIn: (side: SideName) => number): LineRef[] =>
      SIDE_NAMES.flatMap((side) => {
        const line = this.found[side].at(rankIn(side) - Number(isBackward));
        return line === undefined ? [] : [{ side, line }];
      });

    const skipsItself = (side: SideName): boolean => direction === 'next' && side === from.side;
    let nearest = candidates((side) =>
      this.rank(side, skipsItself(side) ? { side, line: from.line + 1 } : from, order),
    );
    if (nearest.length === 0 && this.fraction === 1)
      nearest = candidates((side) => (isBackward ? this.found[side].size : 0));

    const match = nearest.sort(order).at(isBackward ? -1 : 0);
    if (!match || !this.hasSearched(isBackward ? from : match, order)) return undefined;
    return { ...match, index: this.rank('a', match, order) + this.rank('b', match, order) };
  }

  /** The matching spans in each of `texts`. */
  spansIn(texts: readonly string[]): Span[][] {
    const spans = texts.map((): Span[] => []);
    this.pattern.addSpans(texts, spans);
    return spans.map(mergeSpans);
  }

  /** A block's lines. Plain text is looked for in the whole block first, which mostly saves splitting it. */
  private candidates(file: TextFile, start: number, count: number): string[] {
    const text = file.readText(start, start + count);
    if (!this.query.isRegex && !this.times && !this.pattern.occursIn(text)) return [];
    return text.split(!file.strict && text.includes('\r') ? /\r\n?|\n/ : '\n', count);
  }

  /** How many matching lines of `side` come before a line in reading order. */
  private rank(side: SideName, before: LineRef, order: LineOrder): number {
    return this.found[side].rank(countWhile(this.files[side].lineCount, (line) => order({ side, line }, before) < 0));
  }

  private hasSearched(upTo: LineRef, order: LineOrder): boolean {
    return SIDE_NAMES.every(
      (side) => this.fractionOf(side) === 1 || order({ side, line: this.frontier[side] }, upTo) > 0,
    );
  }

  private fractionOf(side: SideName): number {
    const { lineCount } = this.files[side];
    return lineCount === 0 ? 1 : this.frontier[side] / lineCount;
  }
}
