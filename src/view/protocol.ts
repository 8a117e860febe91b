// What the webview and the extension host say to each other.
import type { TextRange } from '../comparison/rows/selection';
import type { LineRef, SideName } from '../text/sides';
import type { Status, WorkerMethods } from '../worker/comparison/protocol';
import type { PatternOption } from '../text/options';

export type DiskChange = 'changed' | 'deleted';

export interface SideLabel {
  readonly name: string;
  readonly path: string;
  /** Edited, or changed on disk, since it was read. */
  readonly outdated: boolean;
  readonly onDisk?: DiskChange;
}

export const MASK_KINDS = ['builtIn', 'learned', 'pattern', 'shown', 'ignoreLines'] as const;

export type MaskKind = (typeof MASK_KINDS)[number];

/** The kinds that are the user's own regular expressions, and the option in which each stands. */
export const PATTERN_KINDS = {
  pattern: 'maskPatterns',
  shown: 'showPatterns',
  ignoreLines: 'ignoreLines',
} as const satisfies Partial<Record<MaskKind, PatternOption>>;

export type PatternKind = keyof typeof PATTERN_KINDS;

/** An item of the menu of masks. */
export interface MaskChoice {
  readonly kind: MaskKind;
  /** For a user's pattern, the regular expression itself. */
  readonly name: string;
  readonly description?: string;
  readonly active: boolean;
}

/** The settings for the layout. Most are those of VS Code's own diff editor. */
export interface LayoutSettings {
  readonly inline: boolean;
  /** The width in pixels below which the view turns inline. */
  readonly inlineBelow: number;
  readonly folded: boolean;
  readonly wrapped: boolean;
  readonly hidesHeaders: boolean;
  readonly contextLines: number;
  readonly minimumLines: number;
  readonly revealLines: number;
}

export interface PanelState extends Status {
  readonly layout: LayoutSettings;
  readonly masks: readonly MaskChoice[];
  readonly follows: boolean;
  readonly algorithm: string;
  /** The names of further good runs. */
  readonly goodRuns: readonly string[];
  /** Increases whenever the sides are read again, or appended lines are. */
  readonly readCount: number;
  readonly sides: { readonly a: SideLabel; readonly b: SideLabel };
}

export interface PanelMethods {
  /** The view has loaded and wants the state. */
  ready(): void;
  /** Reads both sides again and compares them anew. */
  restart(): void;
  /** Stops the worker, and keeps this comparison from refining by itself again. */
  stop(): void;
  /** Compares anew, with the mask on or off as `active` says. */
  switchMask(mask: MaskChoice): void;
  openMaskSettings(): void;
  rememberHeaders(areHidden: boolean): void;
  /** Switches Follow, which keeps the comparison up to date as its sides change. */
  toggleFollow(): void;
  /** Asks for a further good run, whose lines are then not new. */
  addGoodRun(): void;
  removeGoodRun(index: number): void;
  /** Compares anew, with left and right changed over. */
  swap(): void;
  /** Asks for a format and a file, and writes the result there. */
  exportComparison(): void;
}

export interface LineMethods {
  /** Asks the user for a line, by default one of `side`. */
  askForLine(side: SideName): Promise<LineRef | undefined>;
  openLine(line: LineRef, column: number): Promise<void>;
  copyText(range: TextRange): Promise<void>;
  copyNewLines(): Promise<void>;
  /** Shows the lines around `line` in VS Code's own diff editor. */
  openInDiff(line: LineRef): Promise<void>;
  /** Compares anew, with a pattern derived from the text in `range`. */
  addPattern(kind: PatternKind, range: TextRange): Promise<void>;
}

/** The host answers its own methods and relays the rest to the worker. */
export type HostMethods = PanelMethods & LineMethods & WorkerMethods;

/** What a key binding, a menu or the command palette can ask of the view. Each is the command `approxDiff.NAME`. */
export const VIEW_COMMANDS = [
  'nextChange',
  'previousChange',
  'firstDivergence',
  'find',
  'filter',
  'toggleInline',
  'toggleFolding',
  'toggleWordWrap',
  'toggleHeaders',
  'toggleOnlyNew',
  'goToLine',
  'openLine',
  'openInDiff',
  'copy',
  'copyNewLines',
  'maskLikeThis',
  'ignoreLikeThis',
  'showValue',
] as const;

export type ViewCommand = (typeof VIEW_COMMANDS)[number];

export interface ViewEvents {
  stateChanged(state: PanelState): void;
  commandRun(command: ViewCommand): void;
  /** `spec` is for the view to store. The host gets it back after a reload of the window. */
  specChanged(spec: object): void;
  /** Sent after the state that has no result, so the view has no rows when it arrives. */
  sidesSwapped(): void;
}
