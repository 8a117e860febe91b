import { briefOf } from '../../../comparison/export/brief';
import { reportOf } from '../../../comparison/export/report';
import { compareMessages } from '../../../logs/messages/compareMessages';
import type { ComparisonJob } from '../job';
import type { MessageMethods } from '../protocol';

export function messageMethods(comparison: ComparisonJob): MessageMethods {
  return {
    readMessages: () => comparison.result.messages ?? compareMessages(comparison.result.pair),
    readBrief(): string {
      const { result } = comparison;
      const report = reportOf(result.pair, result);
      return briefOf({ ...report, explain: () => result.explanation ?? report.explain() });
    },
  };
}
