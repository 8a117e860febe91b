import { isDeepStrictEqual } from 'node:util';
import { Disposable, EventEmitter, window, type TextDocument, type Uri, type WebviewPanel } from 'vscode';
import { ComparisonPanel, VIEW_TYPE } from './panel';
import { Session } from '../session/session';
import { urisOf, type Sides } from '../session/side';
import { readSpec } from './storedPanel';
import { noteRecentFiles } from '../commands/recentFiles';
import { warnThat } from '../failures';

/** The comparisons that are open, and which of them the user is looking at. */
export class OpenComparisons implements Disposable {
  private readonly changed = new EventEmitter<void>();
  /** Fires when a comparison opens, closes or changes its state, and when the focus moves. */
  readonly onDidChange = this.changed.event;

  /** The one that was active last comes first. */
  private panels: ComparisonPanel[] = [];
  private readonly focusListener = window.onDidChangeActiveTextEditor(() => this.changed.fire());
  private readonly serializer = window.registerWebviewPanelSerializer(VIEW_TYPE, {
    deserializeWebviewPanel: (webviewPanel, stored) => Promise.resolve(this.restore(webviewPanel, stored)),
  });

  constructor(private readonly extensionUri: Uri) {}

  /** The active panel, or else the one that compares the active editor's text. */
  get current(): ComparisonPanel | undefined {
    const document = window.activeTextEditor?.document;
    return this.panels.find(({ webviewPanel }) => webviewPanel.active) ?? (document && this.comparing(document));
  }

  /** The latest comparison of a document that is not outdated by an edit. */
  comparing(document: TextDocument): ComparisonPanel | undefined {
    return this.panels.find(({ session }) => {
      const side = session.sideShowing(document);
      return side !== undefined && !session.isOutdated(side);
    });
  }

  /** Reveals an up-to-date comparison of these sides, or else opens one. */
  reveal(sides: Sides): void {
    const panel = this.panels.find(
      ({ session }) => isDeepStrictEqual(session.sides, sides) && !session.isOutdated('a') && !session.isOutdated('b'),
    );
    if (panel) panel.webviewPanel.reveal();
    else this.open(sides);
  }

  open(sides: Sides): Session {
    noteRecentFiles(urisOf(sides));
    return this.show(new Session(sides));
  }

  /** The panels stay, so that VS Code can bring them back after a reload. */
  dispose(): void {
    Disposable.from(
      this.changed,
      this.focusListener,
      this.serializer,
      ...this.panels.map(({ session }) => session),
    ).dispose();
  }

  private restore(webviewPanel: WebviewPanel, stored: unknown): void {
    try {
      const { sides, ...options } = readSpec(stored);
      this.show(new Session(sides, options), webviewPanel);
    } catch (error) {
      warnThat(`${webviewPanel.title} could not be restored.`)(error);
      webviewPanel.dispose();
    }
  }

  private show(session: Session, restored?: WebviewPanel): Session {
    const panel = new ComparisonPanel(session, this.extensionUri, restored);
    const others = (): ComparisonPanel[] => this.panels.filter((other) => other !== panel);
    panel.webviewPanel.onDidChangeViewState(({ webviewPanel }) => {
      this.setPanels(webviewPanel.active ? [panel, ...others()] : this.panels);
    });
    panel.webviewPanel.onDidDispose(() => {
      this.setPanels(others());
      session.dispose();
    });
    session.onDidChange(() => this.changed.fire());
    this.setPanels([panel, ...this.panels]);
    return session;
  }

  private setPanels(panels: ComparisonPanel[]): void {
    this.panels = panels;
    this.changed.fire();
  }
}
