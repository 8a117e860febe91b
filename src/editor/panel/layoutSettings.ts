import { workspace, type Disposable } from 'vscode';
import type { LayoutSettings } from '../../view/protocol';

const SECTION = 'diffEditor';

/** The defaults are VS Code's. */
export function readLayoutSettings(): LayoutSettings {
  const settings = workspace.getConfiguration(SECTION);
  const lines = (name: string, byDefault: number): number => {
    const value = settings.get(`hideUnchangedRegions.${name}`);
    return typeof value === 'number' && value >= 1 ? Math.floor(value) : byDefault;
  };
  return {
    inline: settings.get('renderSideBySide') === false,
    folded: settings.get('hideUnchangedRegions.enabled') === true,
    contextLines: lines('contextLineCount', 3),
    minimumLines: lines('minimumLineCount', 3),
    revealLines: lines('revealLineCount', 20),
  };
}

export function onDidChangeLayoutSettings(listener: () => void): Disposable {
  return workspace.onDidChangeConfiguration((event) => {
    if (event.affectsConfiguration(SECTION)) listener();
  });
}
