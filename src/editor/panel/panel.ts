import { commands, Disposable, Uri, ViewColumn, window, type WebviewPanel } from 'vscode';
import type { SideName } from '../../text/sides';
import type { PanelMethods, SideLabel, ViewCommand, ViewEvents } from '../../view/protocol';
import type { ExportMethods, LifetimeMethods } from '../../worker/comparison/protocol';
import { connect, type Channel, type Remote } from '../../support/threads/rpc';
import { INITIAL_STATUS } from '../../worker/comparison/status';
import { exportComparison } from './exportComparison';
import { onDidChangeLayoutSettings, readLayoutSettings, rememberHeaders } from './layoutSettings';
import { lineMethods } from './lineActions';
import { pageHtml } from './pageHtml';
import type { Session } from '../session/session';
import { MASK_SETTINGS } from '../session/settings';
import { nameOf, pathOf, urisOf } from '../session/side';
import { storeSpec } from './storedPanel';
import { followViewFocus } from '../viewFocus';
import { warnThat } from '../failures';
import { pickSide } from '../commands/sidePicker';

export const VIEW_TYPE = 'approxDiff.comparison';

/** Methods of the worker that are not relayed for the view. */
const HOST_ONLY: Record<keyof (ExportMethods & LifetimeMethods), true> = {
  exportTo: true,
  isUnchanged: true,
  readAppended: true,
  close: true,
};

const MASK_SETTINGS_QUERY = `@id:${MASK_SETTINGS.join(',')}`;

/** The webview of one session. It passes the session's state to the view, and the view's requests to the worker. */
export class ComparisonPanel {
  readonly webviewPanel: WebviewPanel;
  private readonly view: Remote<ViewEvents>;

  constructor(
    readonly session: Session,
    extensionUri: Uri,
    restored?: WebviewPanel,
  ) {
    const dist = Uri.joinPath(extensionUri, 'dist');
    // Retaining a hidden view is cheap, as it holds only a screenful of rows, and it keeps the reader's place.
    this.webviewPanel =
      restored ??
      window.createWebviewPanel(VIEW_TYPE, session.title, ViewColumn.Active, { retainContextWhenHidden: true });
    this.webviewPanel.iconPath = Uri.joinPath(extensionUri, 'media', 'comparison.svg');

    const { webview } = this.webviewPanel;
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
    const channel: Channel = {
      post: (message) => webview.postMessage(message),
      listen: (receive) => webview.onDidReceiveMessage(receive),
    };
    const viewStarted = followViewFocus(this.webviewPanel);
    const methods: PanelMethods = {
      ready: () => {
        viewStarted();
        this.sendSpec();
        this.sendState();
      },
      restart: () => void session.restart(),
      stop: () => session.stop(),
      swap: () => this.swap(),
      exportComparison: () => void exportComparison(session),
      switchMask: (mask) => session.switchMask(mask),
      rememberHeaders: (areHidden) => void rememberHeaders(areHidden).catch(warnThat('The choice was not saved.')),
      toggleFollow: () => this.toggleFollow(),
      addGoodRun: () => void this.addGoodRun(),
      removeGoodRun: (index) => session.setGoodRuns(session.goodRuns.toSpliced(index, 1)),
      openMaskSettings: () => void commands.executeCommand('workbench.action.openSettings', MASK_SETTINGS_QUERY),
    };
    this.view = connect<ViewEvents>(channel, { ...methods, ...lineMethods(session) }, (method, args) =>
      this.relay(method, args),
    );
    webview.html = pageHtml(webview, dist);

    const listener = session.onDidChange(() => {
      // The sides and the mask switches change only with a restart.
      if (session.status === INITIAL_STATUS) this.sendSpec();
      this.sendState();
    });
    const settingsListener = onDidChangeLayoutSettings(() => this.sendState());
    this.webviewPanel.onDidDispose(() => void Disposable.from(listener, settingsListener).dispose());
  }

  run(command: ViewCommand): void {
    void this.view.commandRun.asEvent(command);
  }

  async addGoodRun(): Promise<void> {
    const { session } = this;
    const run = await pickSide(urisOf(session.sides).at(0), { title: 'Add a good run: what it says is not new' });
    if (run) session.setGoodRuns([...session.goodRuns, run]);
  }

  toggleFollow(): void {
    this.session.toggleFollow();
    this.sendSpec();
  }

  swap(): void {
    this.session.swap();
    this.webviewPanel.title = this.session.title;
    void this.view.sidesSwapped.asEvent();
  }

  private relay(method: string, args: unknown[]): Promise<unknown> {
    if (method in HOST_ONLY) throw new Error(`The view may not call ${method}.`);
    if (!this.session.worker) throw new Error('The comparison has not started yet.');
    return this.session.worker.$callRaw({ method, args });
  }

  private sendSpec(): void {
    void this.view.specChanged.asEvent(storeSpec(this.session.spec));
  }

  private sendState(): void {
    const { status, masks, follows, readCount, scopes, algorithm } = this.session;
    void this.view.stateChanged.asEvent({
      ...status,
      masks,
      follows,
      readCount,
      algorithm,
      goodRuns: this.session.goodRuns.map(nameOf),
      layout: readLayoutSettings(scopes.at(-1)),
      sides: { a: this.label('a'), b: this.label('b') },
    });
  }

  private label(name: SideName): SideLabel {
    const { sides } = this.session;
    const path = pathOf(sides[name]);
    const namesClash = nameOf(sides.a) === nameOf(sides.b);
    return {
      name: namesClash ? path : nameOf(sides[name]),
      path,
      outdated: this.session.isOutdated(name),
      onDisk: this.session.diskChange(name),
    };
  }
}
