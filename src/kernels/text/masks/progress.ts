// How far a job has got, and how fast it goes. A bare percentage or fraction may be a result, and is left alone.
import {
  BAR,
  byteAt,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COMMA,
  DASH,
  DOT,
  EQUALS,
  GREATER_THAN,
  isDigit,
  NO_MATCH,
  NUMBER_SIGN,
  OPEN_BRACKET,
  OPEN_PAREN,
  PERCENT,
  skipBlanks,
  skipDecimal,
  skipLetters,
  SLASH,
  SPACE,
  wholeWords,
} from './bytes';
import { Keyword, keywordAt } from './keywords';

/** A shorter bar may be an arrow or a check box. */
const MIN_BAR_CELLS = 8;

/** Box-drawing and block characters (U+2500 to U+25BF) have three bytes in UTF-8: the lead, a page and one more. */
export const DRAWING_LEAD = 0xe2;
const FIRST_DRAWING_PAGE = 0x94;
const LAST_DRAWING_PAGE = 0x96;
const DRAWING_BYTES: usize = 3;

/** `45% (12/345)`, `45%|███  | 12/345`, `[ 45%]`, `[12/345]` and `12/120 kB`. */
export function matchProgress(start: usize, lastSeparator: i32): usize {
  const numberEnd = skipDecimal(start);
  const isPercentage = byteAt(numberEnd) == PERCENT;
  const end = isPercentage ? numberEnd + 1 : matchFraction(start);
  if (!end || (lastSeparator == OPEN_BRACKET && byteAt(end) == CLOSE_BRACKET)) return end;
  if (!isPercentage && matchSizeUnit(end)) return matchSizeUnit(end);
  const next = skipBlanks(end);
  const counterEnd = isPercentage && byteAt(next) == OPEN_PAREN ? matchFraction(next + 1) : NO_MATCH;
  return counterEnd && byteAt(counterEnd) == CLOSE_PAREN ? withAmount(counterEnd + 1) : matchBar(next);
}

/** `[====>   ]`, `|███▌  |` and `━━━━━━━━`, with the amount that follows. */
export function matchBar(start: usize): usize {
  const firstByte = byteAt(start);
  const isFramed = firstByte == OPEN_BRACKET || firstByte == BAR;
  let end = start + usize(isFramed);
  let cells = 0;
  for (; isDrawing(end) || (isFramed && isBarCell(end, firstByte)); cells++) end += isDrawing(end) ? DRAWING_BYTES : 1;
  if (cells < MIN_BAR_CELLS) return NO_MATCH;
  if (isFramed) return byteAt(end) == (firstByte == BAR ? BAR : CLOSE_BRACKET) ? withAmount(end + 1) : NO_MATCH;
  // A bar with no frame and no amount is a horizontal line, as under a heading.
  return withAmount(end) > end ? withAmount(end) : NO_MATCH;
}

/** `42 kB/s`, `3.1it/s` and `100 Mbps`. */
export function matchRate(start: usize): usize {
  const numberEnd = skipDecimal(start);
  const unit = numberEnd + usize(byteAt(numberEnd) == SPACE);
  const unitEnd = skipLetters(unit);
  if (unitEnd == unit) return NO_MATCH;
  if (byteAt(unitEnd) != SLASH) return keywordAt(unit, unitEnd) == Keyword.RateUnit ? wholeWords(unitEnd) : NO_MATCH;
  const end = skipLetters(unitEnd + 1);
  return keywordAt(unitEnd + 1, end) == Keyword.Unit && byteAt(end) != SLASH ? wholeWords(end) : NO_MATCH;
}

/** The `45%`, `12/345`, `1.2 MiB` or `3MB/10MB` after a bar or a counter. */
function withAmount(end: usize): usize {
  const start = skipBlanks(end + usize(byteAt(end) == COMMA));
  if (!isDigit(start) || matchRate(start)) return end;
  const numberEnd = skipDecimal(start);
  if (byteAt(numberEnd) == PERCENT) return numberEnd + 1;
  const amountEnd = max(matchFraction(start), matchSizeUnit(numberEnd));
  return amountEnd ? withRate(max(amountEnd, matchSizeUnit(amountEnd))) : end;
}

/** Git adds ` | 3.4 MiB/s` only once a transfer has taken a while. */
function withRate(end: usize): usize {
  const bar = skipBlanks(end);
  const start = skipBlanks(bar + 1);
  return byteAt(bar) == BAR && isDigit(start) && matchRate(start) ? matchRate(start) : end;
}

/** `12/345`, or `3 MB/10` of `3 MB/10 MB`. */
function matchFraction(start: usize): usize {
  if (!isDigit(start)) return NO_MATCH;
  const numberEnd = skipDecimal(start);
  const slash = max(numberEnd, matchSizeUnit(numberEnd));
  return byteAt(slash) == SLASH && isDigit(slash + 1) ? skipDecimal(slash + 1) : NO_MATCH;
}

function matchSizeUnit(numberEnd: usize): usize {
  const unit = numberEnd + usize(byteAt(numberEnd) == SPACE);
  const end = skipLetters(unit);
  return keywordAt(unit, end) == Keyword.SizeUnit ? wholeWords(end) : NO_MATCH;
}

function isDrawing(at: usize): bool {
  const page = byteAt(at + 1);
  return byteAt(at) == DRAWING_LEAD && page >= FIRST_DRAWING_PAGE && page <= LAST_DRAWING_PAGE && byteAt(at + 2) != 0;
}

/** A `|` and then a blank, a dash or a dot starts a table's cell and no bar, unless the `|` follows a percentage. */
function isBarCell(at: usize, firstByte: i32): bool {
  const byte = byteAt(at);
  if (byte == NUMBER_SIGN || byte == EQUALS || byte == GREATER_THAN) return true;
  return (
    (byte == SPACE || byte == DASH || byte == DOT) &&
    (firstByte == OPEN_BRACKET || byteAt(at - 1) != BAR || byteAt(at - 2) == PERCENT)
  );
}
