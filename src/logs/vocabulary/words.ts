// Helpers for writing the tables, and for searching text for their words.

export function words(spaced: string): readonly string[] {
  return spaced.trim().split(/\s+/);
}

/** The source of a regular expression that matches any entry, and prefers the longest. It captures nothing. */
export function anyOf(entries: readonly string[]): string {
  const longestFirst = entries.toSorted((x, y) => y.length - x.length);
  return `(?:${longestFirst.map((entry) => entry.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')})`;
}

/** The match of a sticky pattern that starts at `start`. */
export function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}
