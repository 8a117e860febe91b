import type { MaskInfo } from '../../logs/masks/catalog';
import { AUTOMATIC_MASKS } from '../../logs/masks/selection';
import type { TextOptions } from '../../text/options';
import { MASK_KINDS, PATTERN_KINDS, type MaskChoice, type MaskKind, type PatternKind } from '../../view/protocol';

const PATTERNS = Object.entries(PATTERN_KINDS) as [PatternKind, (typeof PATTERN_KINDS)[PatternKind]][];

/** What the reader has switched on and off or added in one comparison, over and above the settings. */
export class MaskSwitches {
  /** By kind, and then by name. */
  private readonly switched: Record<MaskKind, Map<string, boolean>> = {
    builtIn: new Map(),
    learned: new Map(),
    pattern: new Map(),
    shown: new Map(),
    ignoreLines: new Map(),
  };

  get all(): MaskChoice[] {
    return MASK_KINDS.flatMap((kind) => this.ofKind(kind));
  }

  set({ kind, name, active }: MaskChoice): void {
    this.switched[kind].set(name, active);
  }

  remove({ kind, name }: MaskChoice): void {
    this.switched[kind].delete(name);
  }

  /** Call when the settings have changed. Keeps only the patterns that none of `settings` lists. */
  reset(settings: readonly TextOptions[]): void {
    const isOwnPattern = ({ kind, name }: MaskChoice): boolean =>
      PATTERNS.some(([each, option]) => each === kind && !settings.some((text) => text[option]?.includes(name)));
    for (const mask of this.all) if (!isOwnPattern(mask)) this.remove(mask);
  }

  applyTo(settings: TextOptions): TextOptions {
    const entries = (['builtIn', 'learned'] as const).flatMap((kind) => this.ofKind(kind));
    const active = this.patterns(settings).filter((pattern) => pattern.active);
    const namesOf = (kind: PatternKind): string[] =>
      active.filter((each) => each.kind === kind).map(({ name }) => name);
    return {
      ...settings,
      masks: [...(settings.masks ?? [AUTOMATIC_MASKS]), ...entries],
      ...Object.fromEntries(PATTERNS.map(([kind, option]) => [option, namesOf(kind)])),
    };
  }

  /** The menu's items: the masks last reported and the user's patterns. A switch shows before it takes effect. */
  choices(reported: readonly MaskInfo[], settings: TextOptions): MaskChoice[] {
    const masks = reported.map(({ kind, name, description, active }) => {
      return { kind, name, description, active: this.switched[kind].get(name) ?? active };
    });
    return [...masks, ...this.patterns(settings)];
  }

  private patterns(settings: TextOptions): MaskChoice[] {
    return PATTERNS.flatMap(([kind, option]) => {
      const names = new Set([...(settings[option] ?? []), ...this.switched[kind].keys()]);
      return Array.from(names, (name) => ({ kind, name, active: this.switched[kind].get(name) ?? true }));
    });
  }

  private ofKind<Kind extends MaskKind>(kind: Kind): (MaskChoice & { readonly kind: Kind })[] {
    return [...this.switched[kind]].map(([name, active]) => ({ kind, name, active }));
  }
}
