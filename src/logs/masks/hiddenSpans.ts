import { spanFinder, type Patterns } from '../../text/patterns';
import { mergeSpans, withoutShown, type Span } from '../../text/spans';
import type { Masks } from './masks';

/** What the masks and the user's patterns hide in a line. */
export function hiddenSpanFinder(patterns: Patterns, masks: Masks): (text: string) => Span[] {
  const [hiddenIn, shownIn] = [patterns.masks, patterns.shows].map(spanFinder);
  return (text) => mergeSpans(withoutShown([...hiddenIn(text), ...masks.spansOf(text)], shownIn(text)));
}
