import { ProgressLocation, window } from 'vscode';
import type { Remote } from '../../support/threads/rpc';
import { startThread } from '../../support/threads/thread';
import { withoutLinks } from '../plainText';

/** Makes one call to a thread that reports `progressed`, under a notification that can cancel it. */
export function inThread<Methods extends object, Answer>(
  bundle: string,
  title: string,
  call: (remote: Remote<Methods>) => Promise<Answer>,
): Thenable<Answer | undefined> {
  const options = { location: ProgressLocation.Notification, title: withoutLinks(title), cancellable: true };
  return window.withProgress(options, (bar, token) => {
    let shown = 0;
    function progressed(percent: number): void {
      if (percent <= shown) return;
      bar.report({ increment: percent - shown });
      shown = percent;
    }
    const thread = startThread<Methods>(bundle, { job: title, events: { progressed } });
    const cancelled = new Promise<undefined>((resolve) => token.onCancellationRequested(() => resolve(undefined)));
    return Promise.race([call(thread.remote), cancelled]).finally(() => thread.terminate());
  });
}
