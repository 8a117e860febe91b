import { randomUUID } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Memento } from 'vscode';

/** What a file is scored against. Stored as it is, so a change to this needs a new format version. */
export type Baseline =
  | { readonly kind: 'file'; readonly uri: string }
  | { readonly kind: 'saved' }
  | { readonly kind: 'head' }
  /** The text is in the extension's storage: a memento is loaded at every start, and must stay small. */
  | { readonly kind: 'clipboard'; readonly id: string };

/** The workspace state has one entry for each file, `baseline:URI`, such as `{ "version": 1, "kind": "head" }`. */
const BASELINE_KEY_PREFIX = 'baseline:';
const FORMAT_VERSION = 1;

const CLIPBOARD_ID = /^[\w-]+$/;

/** The baselines of a workspace. Each file has an entry of its own, so one in a later format is left alone. */
export class BaselineStore {
  constructor(
    private readonly memento: Memento,
    private readonly storagePath: string,
  ) {}

  /** The URIs of the files that have a baseline. */
  get files(): string[] {
    const keys = this.memento.keys().filter((key) => key.startsWith(BASELINE_KEY_PREFIX));
    return keys.map((key) => key.slice(BASELINE_KEY_PREFIX.length));
  }

  get(file: string): Baseline | undefined {
    const { version, kind, uri, id } = this.memento.get<Record<string, unknown>>(BASELINE_KEY_PREFIX + file) ?? {};
    if (version !== FORMAT_VERSION) return undefined;
    if (kind === 'file' && typeof uri === 'string') return { kind, uri };
    if (kind === 'clipboard' && typeof id === 'string' && CLIPBOARD_ID.test(id)) return { kind, id };
    return kind === 'saved' || kind === 'head' ? { kind } : undefined;
  }

  async set(file: string, baseline: Baseline | undefined): Promise<void> {
    const previous = this.get(file);
    await this.memento.update(BASELINE_KEY_PREFIX + file, baseline && { version: FORMAT_VERSION, ...baseline });
    if (previous?.kind === 'clipboard')
      await rm(dirname(this.clipboardPath(previous.id)), { recursive: true, force: true });
  }

  /** Follows the renaming of a file or a folder, be it the file that has a baseline or the baseline itself. */
  async rename(from: string, to: string): Promise<void> {
    const renamed = (uri: string): string => (`${uri}/`.startsWith(`${from}/`) ? to + uri.slice(from.length) : uri);
    for (const file of this.files) {
      const baseline = this.get(file);
      if (baseline?.kind === 'file' && renamed(baseline.uri) !== baseline.uri)
        await this.set(file, { kind: 'file', uri: renamed(baseline.uri) });
      if (!baseline || renamed(file) === file) continue;
      await this.set(renamed(file), this.get(file));
      await this.memento.update(BASELINE_KEY_PREFIX + file, undefined);
    }
  }

  async keepClipboard(text: string): Promise<Baseline> {
    const id = randomUUID();
    await mkdir(dirname(this.clipboardPath(id)), { recursive: true });
    await writeFile(this.clipboardPath(id), text, { mode: 0o600 });
    return { kind: 'clipboard', id };
  }

  /** The file is named "Clipboard" because a comparison shows that name for the side. */
  clipboardPath(id: string): string {
    return join(this.storagePath, 'baselines', id, 'Clipboard');
  }
}
