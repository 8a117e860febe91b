export const WHITESPACE_MODES = ['keep', 'trim', 'collapse', 'ignore'] as const;

export type WhitespaceMode = (typeof WHITESPACE_MODES)[number];

/** One mask. Its name is an opaque identifier, and is never parsed. */
export interface MaskId {
  readonly kind: 'builtIn' | 'learned';
  readonly name: string;
}

/** `auto` stands for the masks that are chosen to suit the files. `none` switches every mask off. */
export interface MaskGroup {
  readonly kind: 'auto' | 'none' | 'allLearned';
}

/** Switches one mask, or a group of them, on or off. */
export type MaskEntry = (MaskId | MaskGroup) & { readonly active: boolean };

/** What makes two lines equal. */
export interface TextOptions {
  /** Compare each line's bytes as they are, line end and BOM included. Overrides every other option. */
  readonly strict?: boolean;
  /** With `strict`: nothing is unpacked, and binary data is split into lines like text. */
  readonly verbatim?: boolean;
  /** With `strict`: a carriage return before a line feed is still dropped. */
  readonly stripTrailingCr?: boolean;
  readonly whitespace?: WhitespaceMode;
  /** Built-in and learned masks: see `MaskSelection`. The default is `auto`. */
  readonly masks?: readonly MaskEntry[];
  /** For files that are not Unicode: `auto`, or a name that iconv-lite knows, which includes all of VS Code's names. */
  readonly encoding?: string;
  /** The encoding of B, if it differs from that of A. */
  readonly encodingB?: string;
  /** Regular expressions. What they match in a line is left out of the comparison. */
  readonly maskPatterns?: readonly string[];
  /** Regular expressions. What they match in a line is compared, whatever mask would hide it. */
  readonly showPatterns?: readonly string[];
  /** Regular expressions. A line in which one matches is ignored: see `CountedLines`. */
  readonly ignoreLines?: readonly string[];
  /** Regular expressions. A line of a log in which one matches is an error. */
  readonly errorPatterns?: readonly string[];
  /** Regular expressions. A line in which one matches is never an error, whatever its level or other patterns say. */
  readonly notErrorPatterns?: readonly string[];
  readonly ignoreCase?: boolean;
  /** A regular expression. Lines are cut after each match, and the pieces are compared as lines. */
  readonly split?: string;
  /** Be strict unless a mask or another option applies, so that a diff of plain text is a patch. */
  readonly prefersStrict?: boolean;
}

/** The options that hold the user's regular expressions. Each is also a setting of the same name. */
export const PATTERN_OPTIONS = [
  'maskPatterns',
  'showPatterns',
  'ignoreLines',
  'errorPatterns',
  'notErrorPatterns',
] as const;

export type PatternOption = (typeof PATTERN_OPTIONS)[number];

/** The value of `encoding` that asks for detection from the statistics of the text. */
export const DETECTED_ENCODING = 'auto';
