import type { LayoutSettings } from '../protocol';
import { Store } from '../common/store';
import type { Viewport } from '../scrolling/viewport';

/** What the reader has switched in this panel. It goes before the settings, and is part of a stored panel. */
export type LayoutChoices = Partial<Pick<LayoutSettings, 'inline' | 'folded'>>;

/** The layout in force, which the viewport follows. There is none until the settings have arrived. */
export class Layout extends Store<LayoutSettings | undefined> {
  private settings?: LayoutSettings;
  private chosen: LayoutChoices = {};

  constructor(private readonly viewport: Pick<Viewport, 'present'>) {
    super(undefined);
  }

  get choices(): LayoutChoices {
    return this.chosen;
  }

  /** Takes up the choices of a stored panel. */
  resume(stored: unknown): void {
    const choices = (stored as { layout?: Record<string, unknown> } | undefined)?.layout;
    for (const name of ['inline', 'folded'] as const) {
      const choice = choices?.[name];
      if (typeof choice === 'boolean') this.chosen = { ...this.chosen, [name]: choice };
    }
  }

  follow(settings: LayoutSettings): void {
    this.settings = settings;
    this.apply();
  }

  toggle(name: keyof LayoutChoices): void {
    this.chosen = { ...this.chosen, [name]: !this.value?.[name] };
    this.apply();
  }

  private apply(): void {
    const layout = this.settings && { ...this.settings, ...this.chosen };
    if (!layout || JSON.stringify(layout) === JSON.stringify(this.value)) return;
    const { inline, folded, contextLines, minimumLines } = layout;
    this.viewport.present(inline, folded ? { context: contextLines, minimum: minimumLines } : undefined);
    this.set(layout);
  }
}
