// What the webview and the extension host say to each other.
import type { Status, WorkerMethods } from '../worker/protocol';

export interface SideLabel {
  readonly name: string;
  readonly path: string;
  /** Edited since it was read. */
  readonly outdated: boolean;
}

export type MaskKind = 'builtIn' | 'learned' | 'pattern' | 'ignoreLines';

/** An item of the menu of masks. */
export interface MaskChoice {
  readonly kind: MaskKind;
  /** For one of the user's, the pattern itself. */
  readonly name: string;
  readonly description?: string;
  readonly active: boolean;
}

export interface PanelState extends Status {
  readonly masks: readonly MaskChoice[];
  readonly sides: { readonly a: SideLabel; readonly b: SideLabel };
}

export interface PanelMethods {
  /** The view has loaded and wants the state. */
  ready(): void;
  /** Reads both sides again and compares them anew. */
  restart(): void;
  /** Compares anew, with the mask on or off as `active` says. */
  switchMask(mask: MaskChoice): void;
  openMaskSettings(): void;
  /** Compares anew, with left and right changed over. */
  swap(): void;
  /** Asks for a format and a file, and writes the result there. */
  exportComparison(): void;
}

/** The host answers its own methods and relays the rest to the worker. */
export type HostMethods = PanelMethods & WorkerMethods;

/** What a key binding or the command palette can ask of the view. */
export type ViewCommand = 'nextChange' | 'previousChange' | 'firstDivergence';

export interface ViewEvents {
  stateChanged(state: PanelState): void;
  commandRun(command: ViewCommand): void;
}
