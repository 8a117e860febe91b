import { commands, Uri, ViewColumn, window, type WebviewPanel } from 'vscode';
import type { SideName } from '../comparison/rows';
import type { PanelMethods, SideLabel, ViewCommand, ViewEvents } from '../view/protocol';
import { connect, type Channel, type Remote } from '../worker/rpc';
import { exportComparison } from './exportComparison';
import { pageHtml } from './pageHtml';
import type { Session } from './session';
import { MASK_SETTINGS } from './settings';
import { nameOf, pathOf } from './side';

const VIEW_TYPE = 'approxDiff.comparison';

const MASK_SETTINGS_QUERY = `@id:${MASK_SETTINGS.join(',')}`;

/** The webview of one session. It passes the session's state to the view, and the view's requests to the worker. */
export class ComparisonPanel {
  readonly webviewPanel: WebviewPanel;
  private readonly view: Remote<ViewEvents>;

  constructor(
    readonly session: Session,
    extensionUri: Uri,
  ) {
    const dist = Uri.joinPath(extensionUri, 'dist');
    const title = `${nameOf(session.sides.a)} ≈ ${nameOf(session.sides.b)}`;
    this.webviewPanel = window.createWebviewPanel(VIEW_TYPE, title, ViewColumn.Active, {
      enableScripts: true,
      localResourceRoots: [dist],
      // The view holds a screenful of rows, and keeping it keeps the reader's place.
      retainContextWhenHidden: true,
    });

    this.webviewPanel.iconPath = Uri.joinPath(extensionUri, 'media', 'comparison.svg');

    const { webview } = this.webviewPanel;
    const channel: Channel = {
      post: (message) => webview.postMessage(message),
      listen: (receive) => webview.onDidReceiveMessage(receive),
    };
    const methods: PanelMethods = {
      ready: () => this.sendState(),
      restart: () => void session.restart(),
      swap: () => session.swap(),
      exportComparison: () => void exportComparison(session),
      switchMask: (mask) => session.switchMask(mask),
      openMaskSettings: () => void commands.executeCommand('workbench.action.openSettings', MASK_SETTINGS_QUERY),
    };
    this.view = connect<ViewEvents>(channel, methods, (method, args) => this.relay(method, args));
    webview.html = pageHtml(webview, dist);

    const listener = session.onDidChange(() => this.sendState());
    this.webviewPanel.onDidDispose(() => void listener.dispose());
  }

  run(command: ViewCommand): void {
    void this.view.commandRun.asEvent(command);
  }

  private relay(method: string, args: unknown[]): Promise<unknown> {
    if (!this.session.worker) throw new Error('The comparison has not started yet.');
    return this.session.worker.$callRaw({ method, args });
  }

  private sendState(): void {
    const { status, masks } = this.session;
    void this.view.stateChanged.asEvent({ ...status, masks, sides: { a: this.label('a'), b: this.label('b') } });
  }

  private label(name: SideName): SideLabel {
    const { sides } = this.session;
    const path = pathOf(sides[name]);
    const namesClash = nameOf(sides.a) === nameOf(sides.b);
    return { name: namesClash ? path : nameOf(sides[name]), path, outdated: this.session.isOutdated(name) };
  }
}
