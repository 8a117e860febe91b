import type { Message } from '../../logs/messages/message';
import type { Severity } from '../../logs/vocabulary/levels';
import { withoutControlCodes } from '../lines/ansi';

export interface Filter {
  /** Words that a message must contain, ignoring case. A word that starts with `!` excludes instead. */
  readonly text: string;
  readonly hidden: readonly Severity[];
}

export const NO_FILTER: Filter = { text: '', hidden: [] };

export function filterMessages(messages: readonly Message[], { text, hidden }: Filter): readonly Message[] {
  const words = text.toLowerCase().match(/!?[^\s!]\S*/g) ?? [];
  const hasWords = ({ template, example, trace }: Message): boolean => {
    const said = withoutControlCodes([template, example.text, ...trace].join(' ')).toLowerCase();
    return words.every((word) => (word.startsWith('!') ? !said.includes(word.slice(1)) : said.includes(word)));
  };
  return messages.filter((message) => !hidden.includes(message.severity) && (words.length === 0 || hasWords(message)));
}
