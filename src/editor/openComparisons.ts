import { Disposable, EventEmitter, window, type TextDocument, type Uri } from 'vscode';
import { ComparisonPanel } from './panel';
import { Session } from './session';
import type { Sides } from './side';

/** The comparisons that are open, and which of them the user is looking at. */
export class OpenComparisons implements Disposable {
  private readonly changed = new EventEmitter<void>();
  /** Fires when a comparison opens, closes or changes its state, and when the focus moves. */
  readonly onDidChange = this.changed.event;

  /** The one that was active last comes first. */
  private panels: ComparisonPanel[] = [];
  private readonly focusListener = window.onDidChangeActiveTextEditor(() => this.changed.fire());

  constructor(private readonly extensionUri: Uri) {}

  /** The active panel, or else the one that compares the active editor's text. */
  get current(): ComparisonPanel | undefined {
    const document = window.activeTextEditor?.document;
    return this.panels.find(({ webviewPanel }) => webviewPanel.active) ?? (document && this.comparing(document));
  }

  /** The latest comparison that holds for a document's present text. */
  comparing(document: TextDocument): ComparisonPanel | undefined {
    return this.panels.find(({ session }) => {
      const side = session.sideShowing(document);
      return side !== undefined && !session.isOutdated(side);
    });
  }

  open(sides: Sides): Session {
    const session = new Session(sides);
    const panel = new ComparisonPanel(session, this.extensionUri);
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

  dispose(): void {
    Disposable.from(...this.panels.map(({ webviewPanel }) => webviewPanel), this.focusListener, this.changed).dispose();
  }

  private setPanels(panels: ComparisonPanel[]): void {
    this.panels = panels;
    this.changed.fire();
  }
}
