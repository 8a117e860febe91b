import { connect, type Channel } from '../support/rpc';
import { divergencePosition } from '../worker/comparison/status';
import { Finder } from './find/finder';
import { findSurfaceOf } from './find/findSurface';
import { Layout } from './rows/layout';
import { LineCommands } from './rows/lineCommands';
import { PanelMemory, type StateStorage } from './shell/panelMemory';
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
  goToLine: () => void lineCommands.goToLine(),
  openLine: () => lineCommands.openLine(),
  find: () => finder.open(),
  firstDivergence() {
    const position = divergencePosition(panelState.value?.summary);
    if (position) viewport.jumpTo(position);
  },
};

const events: ViewEvents = {
  stateChanged(state) {
    panelState.set(state);
    layout.follow(state.layout);
    if (!state.summary) lineCommands.selection.set(undefined);
    viewport.showRevision(state.summary?.revision ?? 0);
    if (state.activity.kind === 'refining') viewport.holdPlace();
    if (!state.summary) finder.forget();
  },
  commandRun: (command) => commands[command](),
  recipeChanged: (recipe) => memory.setRecipe(recipe),
  sidesSwapped: () => viewport.swapSides(),
};

export const host = connect<HostMethods>(channel, events);

export const panelState = new Store<PanelState | undefined>(undefined);

export const viewport = new Viewport(host.readRows);

export const layout = new Layout(viewport);

const memory = new PanelMemory(vscode, viewport, layout);

export const lineCommands = new LineCommands(viewport, host);

export const finder = new Finder(host, findSurfaceOf(viewport));
viewport.subscribe(() => finder.highlight());
