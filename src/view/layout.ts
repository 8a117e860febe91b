import type { LayoutSettings } from './protocol';
import { Store } from './store';
import type { Viewport } from './viewport';

/** What the reader has switched in this panel. It goes before the settings. */
export type LayoutChoices = Partial<Pick<LayoutSettings, 'inline' | 'folded'>>;

/** The layout in force, which the viewport follows. There is none until the settings have arrived. */
export class Layout extends Store<LayoutSettings | undefined> {
  private settings?: LayoutSettings;

  constructor(
    private readonly viewport: Pick<Viewport, 'present'>,
    private chosen: LayoutChoices = {},
  ) {
    super(undefined);
  }

  get choices(): LayoutChoices {
    return this.chosen;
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
