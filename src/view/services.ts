import { connect, type Channel } from '../worker/rpc';
import type { HostMethods, PanelState, ViewCommand, ViewEvents } from './protocol';
import { Store } from './store';
import { Viewport } from './viewport';

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

const vscode = acquireVsCodeApi();

const channel: Channel = {
  post: (message) => vscode.postMessage(message),
  listen: (receive) => window.addEventListener('message', (event) => receive(event.data)),
};

export const commands: Record<ViewCommand, () => void> = {
  nextChange: () => viewport.stepChange('next'),
  previousChange: () => viewport.stepChange('previous'),
  firstDivergence() {
    const change = panelState.value?.summary?.divergence;
    if (change !== undefined) viewport.jumpTo({ change });
  },
};

const events: ViewEvents = {
  stateChanged(state) {
    panelState.set(state);
    viewport.showRevision(state.summary?.revision ?? 0);
  },
  commandRun: (command) => commands[command](),
};

export const host = connect<HostMethods>(channel, events);

export const panelState = new Store<PanelState | undefined>(undefined);

export const viewport = new Viewport(host.readRows);
