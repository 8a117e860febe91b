import { compareMessages } from '../../../logs/messages/compareMessages';
import type { ComparisonJob } from '../job';
import type { MessageMethods } from '../protocol';

export function messageMethods(comparison: ComparisonJob): MessageMethods {
  let progress = 0;
  return {
    readMessages: () => compareMessages(comparison.result.pair, (fraction) => (progress = fraction)),
    messageProgress: () => progress,
  };
}
