import { vocabularyOf, type Vocabulary } from '../../comparison/rows/counterparts';
import type { LineRef } from '../../text/sides';
import { wordsOf, type Word } from '../../comparison/rows/words';
import type { Span } from '../../text/patterns';
import type { TextOptions } from '../../text/options';
import type { MaskedPair } from '../../comparison/readPair';
import type { Line } from '../../text/lines/textFile';

/** In characters. It bounds the size of a page and the work on it, whatever the files hold. */
const MAX_SHOWN_LENGTH = 2000;
/** This much of a line decides which line is its counterpart. */
const MAX_PAIRED_LENGTH = 500;

interface MaskedLine extends Line {
  readonly masked: readonly Span[];
}

/** Reads single lines as the comparison sees them. */
export class LineReader {
  constructor(
    readonly pair: MaskedPair,
    private readonly options: TextOptions,
  ) {}

  read({ side, line }: LineRef, maxLength = MAX_SHOWN_LENGTH): MaskedLine {
    const [{ text, clipped }] = this.pair[side].readLines(line, line + 1, maxLength);
    return { text, clipped, masked: this.pair.maskedSpans(text) };
  }

  isIgnored({ side, line }: LineRef): boolean {
    return this.pair[side].counted.isIgnored(line);
  }

  words(line: LineRef, maxLength?: number): Word[] {
    const { text, masked } = this.read(line, maxLength);
    return wordsOf(text, masked, this.options);
  }

  vocabulary(line: LineRef): Vocabulary {
    return vocabularyOf(this.words(line, MAX_PAIRED_LENGTH));
  }
}
