import { ConfigurationTarget, workspace, type Disposable } from 'vscode';
import type { LayoutSettings } from '../../view/protocol';
import type { Scope } from '../session/scopes';

const SECTION = 'diffEditor';
const COLLAPSE_HEADERS = 'approxDiff.collapseHeaders';

/** The defaults are VS Code's. */
export function readLayoutSettings(scope: Scope | undefined): LayoutSettings {
  const settings = workspace.getConfiguration(SECTION, scope);
  const ownWrap = settings.get('wordWrap', 'inherit');
  const wrap = ownWrap === 'inherit' ? workspace.getConfiguration('editor', scope).get('wordWrap', 'off') : ownWrap;
  const turnsInline = settings.get('useInlineViewWhenSpaceIsLimited') !== false;
  const lines = (name: string, byDefault: number): number => {
    const value = settings.get(`hideUnchangedRegions.${name}`);
    return typeof value === 'number' && value >= 1 ? Math.floor(value) : byDefault;
  };
  return {
    inline: settings.get('renderSideBySide') === false,
    inlineBelow: turnsInline ? Number(settings.get('renderSideBySideInlineBreakpoint', 900)) : 0,
    wrapped: wrap !== 'off',
    hidesHeaders: workspace.getConfiguration().get(COLLAPSE_HEADERS) !== false,
    folded: settings.get('hideUnchangedRegions.enabled') === true,
    contextLines: lines('contextLineCount', 3),
    minimumLines: lines('minimumLineCount', 3),
    revealLines: lines('revealLineCount', 20),
  };
}

/** Saves the choice as a user setting, for later comparisons. */
export async function rememberHeaders(areHidden: boolean): Promise<void> {
  await workspace
    .getConfiguration()
    .update(COLLAPSE_HEADERS, areHidden ? undefined : false, ConfigurationTarget.Global);
}

export function onDidChangeLayoutSettings(listener: () => void): Disposable {
  return workspace.onDidChangeConfiguration((event) => {
    if ([SECTION, 'editor.wordWrap', COLLAPSE_HEADERS].some((name) => event.affectsConfiguration(name))) listener();
  });
}
