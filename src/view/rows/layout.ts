import { Store } from '../common/store';
import type { LayoutSettings } from '../protocol';
import type { Viewport } from '../scrolling/viewport';

/** The layout switches of one panel. They override the settings, and their names are part of a stored panel. */
const SWITCHES = ['inline', 'folded', 'wrapped', 'hidesHeaders', 'onlyNew'] as const;

export type LayoutSwitch = (typeof SWITCHES)[number];

type Choices = Partial<Record<LayoutSwitch, boolean>>;

/** The layout in force, which the viewport follows. There is none until the settings have arrived. */
export class Layout extends Store<(LayoutSettings & Required<Choices>) | undefined> {
  private settings?: LayoutSettings;
  private width = Infinity;
  private chosen: Choices = {};

  constructor(private readonly viewport: Pick<Viewport, 'setLayout'>) {
    super(undefined);
  }

  get choices(): Choices {
    return this.chosen;
  }

  /** Restores the choices of a stored panel. */
  resume(stored: unknown): void {
    const choices = (stored as { layout?: Record<string, unknown> } | undefined)?.layout;
    for (const name of SWITCHES) {
      const choice = choices?.[name];
      if (typeof choice === 'boolean') this.chosen = { ...this.chosen, [name]: choice };
    }
  }

  follow(settings: LayoutSettings): void {
    this.settings = settings;
    this.apply();
  }

  /** `width` is in pixels. A hidden view reports 0, and keeps its layout. */
  resize(width: number): void {
    this.width = width || this.width;
    this.apply();
  }

  toggle(name: LayoutSwitch): void {
    this.chosen = { ...this.chosen, [name]: !this.value?.[name] };
    this.apply();
  }

  private apply(): void {
    const { settings, width } = this;
    if (!settings) return;
    const layout = {
      ...settings,
      inline: settings.inline || width < settings.inlineBelow,
      onlyNew: false,
      ...this.chosen,
    };
    if (JSON.stringify(layout) === JSON.stringify(this.value)) return;
    const { inline, onlyNew, folded, contextLines, minimumLines } = layout;
    this.viewport.setLayout({ inline, onlyNew }, folded ? { context: contextLines, minimum: minimumLines } : undefined);
    this.set(layout);
  }
}
