import { commands, Range, window, type QuickPickItem, type Uri } from 'vscode';
import { pluralize, formatCount } from '../../support/counting';
import { describeOrder, type OrderReport } from '../../logs/order/logOrder';
import type { OrderFindings, OrderMethods, OutOfOrderLines } from '../../worker/order/orderCheck';
import type { Remote } from '../../support/threads/rpc';
import { inThread } from './inThread';
import { showFailure } from '../failures';
import { withoutIcons, withoutLinks } from '../plainText';
import { documentSide, fileName, sourceOf } from '../session/side';
import { viewMayTakeFocus } from '../viewFocus';

interface StretchItem extends QuickPickItem {
  readonly stretch: OutOfOrderLines;
}

/** "Check log order". Resolves to the counts, or to nothing after a failure or a cancel. */
export async function checkLogOrder(given: Uri | undefined): Promise<OrderReport | undefined> {
  const uri = given ?? (await window.showOpenDialog({ title: 'Check log order', openLabel: 'Check' }))?.[0];
  if (!uri) return undefined;
  try {
    const findings = await checkInThread(uri);
    if (!findings) return undefined;
    const verdict = `${fileName(uri)}: ${describeOrder(findings.report)}`;
    if (findings.report.outOfOrder === 0) void window.showInformationMessage(withoutLinks(verdict));
    else void showStretchPicker(uri, verdict, findings);
    return findings.report;
  } catch (error) {
    return showFailure(error);
  }
}

async function checkInThread(uri: Uri): Promise<OrderFindings | undefined> {
  const source = await sourceOf(documentSide(uri));
  const title = `Checking the order of ${source.name}`;
  return inThread('orderWorker.js', title, (thread: Remote<OrderMethods>) => thread.check(source));
}

/** Lists the out-of-order lines and previews the highlighted one. A notification then lets the user reopen the list. */
async function showStretchPicker(uri: Uri, verdict: string, findings: OrderFindings): Promise<void> {
  const { stretches, complete, compressed } = findings;
  const reveal = (item: StretchItem | undefined, preserveFocus: boolean): void => {
    if (item && !compressed) void revealStretch(uri, item.stretch, preserveFocus);
  };
  const action = compressed ? 'Unpack the file to go to a line' : 'Go to a line';
  const placeHolder = complete ? action : `${action} (only the first ${pluralize(stretches.length, 'place')} listed)`;
  do {
    const chosen = await window.showQuickPick(stretches.map(itemOf), {
      title: verdict,
      placeHolder,
      matchOnDescription: true,
      ignoreFocusOut: viewMayTakeFocus(),
      onDidSelectItem: (item: StretchItem) => reveal(item, true),
    });
    reveal(chosen, false);
  } while (await window.showWarningMessage(withoutLinks(verdict), 'Show Lines'));
}

function itemOf(stretch: OutOfOrderLines): StretchItem {
  const { first, last, text } = stretch;
  const label = first === last ? `Line ${formatCount(first)}` : `Lines ${formatCount(first)}–${formatCount(last)}`;
  return { label, description: withoutIcons(text), stretch };
}

/** Unlike `showTextDocument`, the command also works above 50 MB. */
function revealStretch(uri: Uri, { first }: OutOfOrderLines, preserveFocus: boolean): Thenable<unknown> {
  return commands.executeCommand('vscode.open', uri, {
    selection: new Range(first - 1, 0, first - 1, 0),
    preserveFocus,
  });
}
