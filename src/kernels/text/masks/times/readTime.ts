import { CHUNK } from '../../layout';
import { isDigit, isLetter, NO_MATCH, skipLetters } from '../bytes';
import { matchGlogTime, matchNamedTime, matchNumericTime, matchUptime } from './dates';
import { matchColonAddress, matchIpv4 } from '../ids';
import { Keyword, keywordAt } from '../keywords';
import { forgetFields } from './timeFields';
import { GLOG_LETTERS } from '../vocabulary';

/** Matches a time at the start of CHUNK as the `times` mask would, and returns its end. TIME_FIELDS has its parts. */
export function readTime(length: usize, isInBracket: bool): usize {
  store<u8>(CHUNK + length, 0);
  forgetFields();
  if (isDigit(CHUNK)) {
    if (matchColonAddress(CHUNK) || matchIpv4(CHUNK)) return NO_MATCH;
    const end = matchNumericTime(CHUNK);
    return end || !isInBracket ? end : matchUptime(CHUNK);
  }
  if (isDigit(CHUNK + 1)) return isLetter(CHUNK, GLOG_LETTERS) ? matchGlogTime(CHUNK + 1) : NO_MATCH;
  const nameEnd = skipLetters(CHUNK);
  const keyword = keywordAt(CHUNK, nameEnd);
  const isMonth = keyword == Keyword.Month || keyword == Keyword.ForeignMonth;
  return isMonth ? matchNamedTime(keyword, CHUNK, nameEnd) : NO_MATCH;
}
