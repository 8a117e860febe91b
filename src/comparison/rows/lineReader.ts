import { headerLength } from '../../logs/entries/hiddenText';
import { isReadAsLog } from '../../logs/logPair';
import { FRAME } from '../../logs/vocabulary/marks';
import { MAX_PAIRED_LENGTH, vocabularyOf, type Vocabulary } from './counterparts';
import type { LineRef, SideName } from '../../text/sides';
import { wordsOf, type Word } from './words';
import type { Span } from '../../text/spans';
import type { TextOptions } from '../../text/options';
import type { MaskedPair } from '../readPair';
import type { Line } from '../../text/lines/textFile';
import { findFarDifference, type PartStart } from './longLines';

/** In characters. It bounds the size of a page and the work on it, whatever the files hold. */
const MAX_SHOWN_LENGTH = 2000;

export interface MaskedLine extends Line {
  readonly masked: readonly Span[];
  /** Where the text starts in its line, if not at the start. */
  readonly column?: number;
}

/** Reads single lines as the comparison sees them. */
export class LineReader {
  /** A cache, keyed by the two line numbers, since finding a difference may take a pass over both lines. */
  private readonly farDifferences = new Map<string, Record<SideName, PartStart> | undefined>();

  constructor(
    readonly pair: MaskedPair,
    private readonly options: TextOptions,
  ) {}

  read({ side, line }: LineRef, maxLength = MAX_SHOWN_LENGTH): MaskedLine {
    return this.withMasks(this.pair[side].readLines(line, line + 1, maxLength)[0]);
  }

  /** Reads a changed line and its counterpart. For long lines, reads the parts in which they first differ. */
  readBoth(lines: Record<SideName, number>): Record<SideName, MaskedLine> {
    const [a, b] = [this.read({ side: 'a', line: lines.a }), this.read({ side: 'b', line: lines.b })];
    const starts = a.clipped || b.clipped ? this.farDifference(lines) : undefined;
    if (!starts) return { a, b };
    const readPart = (side: SideName): MaskedLine => {
      const { offset, column } = starts[side];
      return { ...this.withMasks(this.pair[side].readLineFrom(lines[side], offset, MAX_SHOWN_LENGTH)), column };
    };
    return { a: readPart('a'), b: readPart('b') };
  }

  isIgnored({ side, line }: LineRef): boolean {
    return this.pair[side].counted.isIgnored(line);
  }

  words({ text, masked }: MaskedLine): Word[] {
    return wordsOf(text, masked, this.options);
  }

  vocabulary(line: LineRef): Vocabulary {
    const { text, masked } = this.read(line, MAX_PAIRED_LENGTH);
    const vocabulary = vocabularyOf(text, masked, this.options);
    return {
      ...vocabulary,
      isFrame: isReadAsLog(this.pair) && FRAME.test(` ${text.slice(headerLength(text, masked))}`),
    };
  }

  private withMasks({ text, clipped }: Line): MaskedLine {
    return { text, clipped, masked: this.pair.maskedSpans(text) };
  }

  private farDifference(lines: Record<SideName, number>): Record<SideName, PartStart> | undefined {
    const key = `${lines.a} ${lines.b}`;
    const wordsIn = (text: string): Word[] => this.words(this.withMasks({ text, clipped: false }));
    if (!this.farDifferences.has(key)) this.farDifferences.set(key, findFarDifference(this.pair, lines, wordsIn));
    return this.farDifferences.get(key);
  }
}
