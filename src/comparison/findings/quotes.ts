import { parseEntry } from '../../logs/entries/entry';
import { plainText } from '../../logs/listing';
import type { TextFile } from '../../text/lines/textFile';
import { MAX_ENTRY_LENGTH } from '../../logs/entries/entryReader';

const MAX_QUOTED_LENGTH = 240;

/**
 * The text of a line, for a finding. A line of JSON or logfmt that is too long is quoted by its level and message
 * first, since cutting it short could lose them.
 */
export function quoteLine(file: TextFile, line: number): string {
  const whole = plainText(file.readLines(line, line + 1, MAX_ENTRY_LENGTH)[0].text).trim();
  if (whole.length <= MAX_QUOTED_LENGTH) return whole;
  const { identifyingText } = parseEntry(whole);
  const text = whole.includes(identifyingText) ? whole : identifyingText;
  return `${Array.from(text).slice(0, MAX_QUOTED_LENGTH).join('')}…`;
}
