import { connect, type Channel } from '../support/threads/rpc';
import { MessageList } from './messages/messageList';
import { activeTab } from './shell/tabState';
import { RowFilter } from './filter/rowFilter';
import { Finder } from './find/finder';
import { findSurfaceOf } from './find/findSurface';
import { Layout } from './rows/layout';
import { LineCommands } from './rows/lineCommands';
import { PanelPersistence, type StateStorage } from './shell/panelPersistence';
import type { HostMethods, PanelState, ViewCommand, ViewEvents } from './protocol';
import { Store } from './common/store';
import { Viewport } from './scrolling/viewport';

declare function acquireVsCodeApi(): StateStorage & { postMessage(message: unknown): void };

const vscode = acquireVsCodeApi();

const channel: Channel = {
  post: (message) => vscode.postMessage(message),
  listen: (receive) => window.addEventListener('message', (event) => receive(event.data)),
};

export const commands: Record<ViewCommand, () => void> = {
  nextChange: () => viewport.stepChange('next'),
  previousChange: () => viewport.stepChange('previous'),
  toggleInline: () => layout.toggle('inline'),
  toggleFolding: () => layout.toggle('folded'),
  toggleWordWrap: () => layout.toggle('wrapped'),
  toggleHeaders() {
    layout.toggle('hidesHeaders');
    void host.rememberHeaders(layout.value?.hidesHeaders ?? true);
  },
  toggleOnlyNew: () => layout.toggle('onlyNew'),
  goToLine: () => void lineCommands.goToLine(),
  openLine: () => lineCommands.openLine(),
  openInDiff: () => lineCommands.openInDiff(),
  copy: () => lineCommands.copy(),
  maskLikeThis: () => lineCommands.addPattern('pattern'),
  ignoreLikeThis: () => lineCommands.addPattern('ignoreLines'),
  showValue: () => lineCommands.addPattern('shown'),
  find: () => finder.open(),
  filter: () => rowFilter.open(),
  copyNewLines: () => void host.copyNewLines(),
  firstDivergence() {
    const position = panelState.value?.summary?.divergenceLine;
    if (position) viewport.jumpTo(position);
  },
};

const events: ViewEvents = {
  stateChanged(state) {
    const previous = panelState.value;
    const isReadAnew = state.readCount !== previous?.readCount;
    panelState.set(state);
    viewport.followsEnd = state.follows;
    if (state.follows && previous?.follows === false && state.input?.isLog) viewport.goToEnd();
    layout.follow(state.layout);
    if (!state.summary) lineCommands.selection.set(undefined);
    viewport.showRevision(state.summary?.revision ?? 0);
    if (state.activity.kind === 'refining' || (state.follows && state.activity.kind === 'idle')) viewport.holdPlace();
    if (state.summary && (isReadAnew || !previous?.summary)) void rowFilter.search();
    if (!isReadAnew && state.summary) return;
    // A new read that arrives with its summary comes from Follow. A restart sends a state with no summary first.
    const hasFollowed = state.summary !== undefined;
    finder.forget(hasFollowed);
    messageList.forget(hasFollowed);
  },
  commandRun: (command) => commands[command](),
  specChanged: (spec) => persistence.setSpec(spec),
  sidesSwapped: () => viewport.swapSides(),
};

export const host = connect<HostMethods>(channel, events);

export const panelState = new Store<PanelState | undefined>(undefined);

export const viewport = new Viewport(host.readRows);

export const layout = new Layout(viewport);
layout.resize(innerWidth);
window.addEventListener('resize', () => layout.resize(innerWidth));

const persistence = new PanelPersistence(vscode, viewport, layout);

export const lineCommands = new LineCommands(viewport, host);

export const finder = new Finder(host, findSurfaceOf(viewport));
viewport.subscribe(() => finder.highlight());

export const rowFilter = new RowFilter(host.prepareFilter, (filter) => viewport.filter(filter));
viewport.onFilterDropped = (): void => rowFilter.close();

export const messageList = new MessageList(host);

// Any jump, as to the next change, brings the lines forward, and so does a search or a filter.
viewport.watch(
  ({ jumps }) => jumps,
  () => activeTab.set('lines'),
);
for (const field of [finder, rowFilter])
  field.watch(
    ({ focusRequests }: { focusRequests: number }) => focusRequests,
    () => activeTab.set('lines'),
  );
