// The numbers that the kernel and its host exchange. Both compile this file, so it must be valid as AssemblyScript and
// as TypeScript, and import nothing.

export enum Whitespace {
  Keep,
  Trim,
  /** All spans of whitespace are equal, and one at the end of a line is ignored. */
  Collapse,
  Ignore,
}

export enum Splitting {
  /** LF, CRLF or CR ends a line. */
  Any,
  /** Only LF ends a line, and it counts as content. */
  Strict,
  /** Only CR ends a line. The host has put an LF for each span that a user's pattern masks. */
  Rewritten,
}

export enum Mask {
  None = -1,
  Times,
  Uuids,
  Hex,
  Addresses,
  Pids,
  Durations,
  TempPaths,
  Ansi,
  Progress,
  Rates,
  Generated,
  /** KeyOrder and Redraws hide no span. The first sorts a line's fields, and the second ignores whole lines. */
  KeyOrder,
  Redraws,
  Numbers,
  /** The host numbers its learned masks from here. */
  FirstLearned,
}

/** The parts of a time, whose spans the kernel records as it matches one. */
export enum TimeField {
  Year,
  Month,
  Day,
  Hours,
  Minutes,
  Seconds,
  /** With the dot, comma or colon before it. */
  Fraction,
  /** AM or PM, an offset and the name of a zone. */
  Suffixes,
  /** Seconds since 1970 and any fraction, in place of all the above. */
  Epoch,
  /** Seconds since boot and their fraction, in place of all the above. */
  Uptime,
  Count,
}

/** A learned rule stores its mask's number in one byte. */
export const MAX_MASKS = 256;

export const MAX_RULES = 1024;

export const MAX_EXEMPTIONS = 1024;

/** As a rule's `letters`: the rule masks words without a digit whatever their length. */
export const ANY_LENGTH = 255;

export const MAX_KEYWORDS = 512;

/** In bytes. */
export const MAX_KEYWORD_LENGTH = 32;
