import { pluralize } from '../../support/counting';
import type { MessageReport, Omissions } from './message';

/** "3 messages differ, including 1 new error". */
export function describeReport({ messages, messagesLeftOut, newErrors }: MessageReport): string {
  const total = messages.length + messagesLeftOut;
  if (total === 0) return 'No differing messages found';
  const differ = `${pluralize(total, 'message')} ${total === 1 ? 'differs' : 'differ'}`;
  return newErrors === 0 ? differ : `${differ}, including ${pluralize(newErrors, 'new error')}`;
}

/** A sentence for each way in which the result is incomplete. */
export function describeOmissions({ linesGeneralised, linesLeftOut, messagesLeftOut }: Omissions): string[] {
  const sentences = [
    linesGeneralised > 0 &&
      `Too many lines differ to read them all in full: ${pluralize(linesGeneralised, 'line')} counted by wording ` +
        'alone, where a new parameter goes unnoticed. More masks would help.',
    linesLeftOut > 0 &&
      `Too many messages differ to keep them all: ${pluralize(linesLeftOut, 'line')} only searched for ` +
        'errors. Counts may be too low, and a message listed for one run may be in both.',
    messagesLeftOut > 0 && `The list ends ${pluralize(messagesLeftOut, 'message')} early.`,
  ];
  return sentences.filter((sentence) => sentence !== false);
}
