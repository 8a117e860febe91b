import { compareMessages } from '../../../logs/messages/compareMessages';
import type { ComparisonJob } from '../job';
import type { MessageMethods } from '../protocol';

export function messageMethods(comparison: ComparisonJob): MessageMethods {
  return {
    readMessages: () => comparison.result.messages ?? compareMessages(comparison.result.pair),
  };
}
