export const WHITESPACE_MODES = ['keep', 'trim', 'ignore'] as const;

export type WhitespaceMode = (typeof WHITESPACE_MODES)[number];

/** What makes two lines equal. */
export interface TextOptions {
  /** Compare each line's bytes as they are, line end and BOM included. Overrides every other option. */
  readonly strict?: boolean;
  readonly whitespace?: WhitespaceMode;
}
