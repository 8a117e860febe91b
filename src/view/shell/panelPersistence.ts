import type { Layout } from '../rows/layout';
import { readPlace } from '../scrolling/storedPlace';
import type { Viewport } from '../scrolling/viewport';
import { activeTab, TAB_NAMES } from './tabState';

/** VS Code keeps this over a reload of the window, and gives it to the host and to the next view. */
export interface StateStorage {
  getState(): unknown;
  setState(state: unknown): void;
}

/** While the reader scrolls, the place is stored no more often than this. */
const INTERVAL_MILLISECONDS = 100;

/** Stores the host's `SessionSpec` with the reader's place, layout and tab, and restores those three at start. */
export class PanelPersistence {
  private spec?: object;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly storage: StateStorage,
    private readonly viewport: Viewport,
    private readonly layout: Layout,
  ) {
    const place = readPlace(storage.getState());
    if (place) viewport.resumeAt(place);
    layout.resume(storage.getState());
    const { tab } = Object(storage.getState()) as { tab?: unknown };
    activeTab.set(TAB_NAMES.find((name) => name === tab) ?? 'lines');
    activeTab.subscribe(() => this.store());
    layout.subscribe(() => this.store());
    viewport.subscribe(() => (this.timer ??= setTimeout(() => this.store(), INTERVAL_MILLISECONDS)));
  }

  setSpec(spec: object): void {
    this.spec = spec;
    this.store();
  }

  private store(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.spec)
      this.storage.setState({
        ...this.spec,
        place: this.viewport.storedPlace,
        layout: this.layout.choices,
        tab: activeTab.value,
      });
  }
}
