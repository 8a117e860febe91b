import type { MaskInfo } from '../../logs/masks/catalog';
import { AUTOMATIC_MASKS } from '../../logs/masks/selection';
import type { TextOptions } from '../../text/options';
import { MASK_KINDS, type MaskChoice, type MaskKind } from '../../view/protocol';

/** What the reader has switched on and off in one comparison's menu, over and above the settings. */
export class MaskSwitches {
  /** By kind, and then by name. */
  private readonly switched: Record<MaskKind, Map<string, boolean>> = {
    builtIn: new Map(),
    learned: new Map(),
    pattern: new Map(),
    ignoreLines: new Map(),
  };

  get all(): MaskChoice[] {
    return MASK_KINDS.flatMap((kind) => this.ofKind(kind));
  }

  set({ kind, name, active }: MaskChoice): void {
    this.switched[kind].set(name, active);
  }

  clear(): void {
    for (const switches of Object.values(this.switched)) switches.clear();
  }

  applyTo(settings: TextOptions): TextOptions {
    const { pattern, ignoreLines } = this.switched;
    const entries = (['builtIn', 'learned'] as const).flatMap((kind) => this.ofKind(kind));
    return {
      ...settings,
      masks: [...(settings.masks ?? [AUTOMATIC_MASKS]), ...entries],
      maskPatterns: settings.maskPatterns?.filter((name) => pattern.get(name) ?? true),
      ignoreLines: settings.ignoreLines?.filter((name) => ignoreLines.get(name) ?? true),
    };
  }

  /** The menu: the masks that the worker last reported, and the user's patterns. A switch shows before it takes effect. */
  choices(reported: readonly MaskInfo[], { maskPatterns = [], ignoreLines = [] }: TextOptions): MaskChoice[] {
    const listed: MaskChoice[] = [
      ...reported.map(({ kind, name, description, active }) => ({ kind, name, description, active })),
      ...maskPatterns.map((name): MaskChoice => ({ kind: 'pattern', name, active: true })),
      ...ignoreLines.map((name): MaskChoice => ({ kind: 'ignoreLines', name, active: true })),
    ];
    return listed.map((mask) => ({ ...mask, active: this.switched[mask.kind].get(mask.name) ?? mask.active }));
  }

  private ofKind<Kind extends MaskKind>(kind: Kind): (MaskChoice & { readonly kind: Kind })[] {
    return [...this.switched[kind]].map(([name, active]) => ({ kind, name, active }));
  }
}
