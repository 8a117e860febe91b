import { window, type LogOutputChannel } from 'vscode';

let channel: LogOutputChannel | undefined;

/** The output channel, made on first use. It gets names, counts and errors, and never the text of a line. */
export function log(): LogOutputChannel {
  return (channel ??= window.createOutputChannel('Approximate Diff', { log: true }));
}

export function closeLog(): void {
  channel?.dispose();
  channel = undefined;
}
