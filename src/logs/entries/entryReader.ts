import { Mask } from '../../kernels/text/contract';
import { compilePatterns, type Patterns } from '../../text/patterns';
import { SIDE_NAMES, type LineRef } from '../../text/sides';
import { withoutShown, type Span } from '../../text/spans';
import { hideSpans } from './hiddenText';
import type { LogPair } from '../logPair';
import { BUILT_IN_MASKS } from '../masks/catalog';
import { Masks, NO_MASKS } from '../masks/masks';
import { parseEntry, type Entry, type Classification } from './entry';
import { HeaderReader } from './header';
import { isSeverityWord } from './tokens';

/** How much of a line is read. It is long because the level may stand anywhere in a line of JSON. */
export const MAX_ENTRY_LENGTH = 64 * 1024;

/** The header is learned from this many lines of each run, evenly spread. */
const LEARNING_LINES = 24;

/** Hide times and colour codes, which are no part of a message even if the comparison does not mask them. */
export const HEADER_MASKS = new Masks({
  ...NO_MASKS,
  list: BUILT_IN_MASKS.map((mask) => ({ ...mask, active: mask.mask === Mask.Times || mask.mask === Mask.Ansi })),
});

/** GitHub Actions echoes a step's script in bold cyan. Words such as "error" mean nothing there. */
// eslint-disable-next-line no-control-regex
const SCRIPT_COLOUR = /(?:^| )\x1b\[36;1m[^\x1b]*\x1b\[0m$/;

export const NO_ERROR: Classification = { severity: 'info', role: 'plain', hasLevel: true };
const USERS_ERROR: Classification = { severity: 'error', role: 'error', hasLevel: true };

/** Reads the lines of two runs as entries, under the masks and the user's patterns. */
export class EntryReader {
  private readonly patterns: Patterns;
  private readonly masks: readonly Masks[];
  private readonly headers: HeaderReader;

  constructor(readonly pair: LogPair) {
    this.patterns = compilePatterns(pair.options);
    const hasHeaderMasks = HEADER_MASKS.program.active.every((mask) => pair.masks.program.active.includes(mask));
    this.masks = hasHeaderMasks ? [pair.masks] : [pair.masks, HEADER_MASKS];
    this.headers = new HeaderReader(
      SIDE_NAMES.map((side) => {
        const { lineCount } = pair[side];
        const length = Math.min(lineCount, LEARNING_LINES);
        const lineAt = (at: number): number => Math.round((at * (lineCount - 1)) / Math.max(1, length - 1));
        return Array.from({ length }, (_, at) => this.hide(this.textOf({ side, line: lineAt(at) })));
      }),
    );
  }

  /** A line beyond the file's end is blank. */
  textOf({ side, line }: LineRef): string {
    return (
      this.pair[side]
        .readLines(line, line + 1, MAX_ENTRY_LENGTH)
        .at(0)
        ?.text.replace(/\r$/, '') ?? ''
    );
  }

  read(ref: LineRef): Entry {
    return this.parse(this.textOf(ref));
  }

  /** The user's patterns already ran on every line with a timeout, when the files were read, so none is needed here. */
  parse(text: string): Entry {
    const entry = parseEntry(this.hide(text), this.headers);
    const { errors, nonErrors } = this.patterns;
    if (nonErrors.some((pattern) => pattern.occursIn(text))) return { ...entry, ...NO_ERROR };
    if (errors.some((pattern) => pattern.occursIn(text)))
      return entry.role === 'fatal' ? entry : { ...entry, ...USERS_ERROR };
    return SCRIPT_COLOUR.test(text) ? { ...entry, ...NO_ERROR } : entry;
  }

  matchesNotErrorPattern(ref: LineRef): boolean {
    return this.patterns.nonErrors.some((pattern) => pattern.occursIn(this.textOf(ref)));
  }

  private hide(text: string): string {
    const { masks, shows } = this.patterns;
    // A mask learned for a column hides whatever stands there, even in a line of another shape. Keep a word such as
    // "ERROR" visible.
    const isNoise = (span: Span): boolean =>
      !/^[a-z]+:?$/i.test(text.slice(...span)) || !isSeverityWord(text.slice(...span));
    const hidden = [
      ...masks.flatMap((each) => each.spansIn(text)),
      ...this.masks.flatMap((each) => each.spansOf(text)).filter(isNoise),
    ];
    const shown = shows.flatMap((pattern) => pattern.spansIn(text));
    return hideSpans(
      text,
      withoutShown(hidden, shown).sort((x, y) => x[0] - y[0]),
    );
  }
}
