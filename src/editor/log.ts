import { window, type LogOutputChannel } from 'vscode';
import { describeScore } from '../view/format';
import type { Status } from '../worker/comparison/protocol';

let channel: LogOutputChannel | undefined;

/** The output channel, made on first use. It gets names, counts and errors, and never the text of a line. */
export function log(): LogOutputChannel {
  return (channel ??= window.createOutputChannel('Approximate Diff', { log: true }));
}

export function logStatus(title: string, { activity, summary }: Status): void {
  if (activity.kind === 'failed') log().error(`${title}: ${activity.message}`);
  else if (activity.kind === 'idle' && summary) log().info(`${title}: ${describeScore(summary)}`);
  else log().debug(`${title}: ${activity.kind}`);
}

export function closeLog(): void {
  channel?.dispose();
  channel = undefined;
}
