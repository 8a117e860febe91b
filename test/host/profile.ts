import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../project';

export type Settings = Record<string, unknown>;

/** No network traffic, and nothing on screen that the test did not put there. */
const QUIET: Settings = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'update.mode': 'none',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

/** Makes the desktop and code-server behave alike. Native dialogs and menus are out of a test's reach. */
const SAME_EVERYWHERE: Settings = {
  'files.simpleDialog.enable': true,
  'window.dialogStyle': 'custom',
  'window.menuStyle': 'custom',
  'window.titleBarStyle': 'custom',
  'workbench.editorLargeFileConfirmation': 1024,
};

export interface Profile {
  folder: string;
  /** The flags that make VS Code use this profile. */
  args: string[];
  /** Replaces the settings that lie on top of the quiet defaults. */
  useSettings(settings?: Settings): void;
}

/** Throwaway settings, state and extensions, so that a run never touches the developer's own. */
export function createProfile(settings?: Settings): Profile {
  const folder = temporaryFolder();
  const data = join(folder, 'data');
  mkdirSync(join(data, 'User'), { recursive: true });
  const useSettings = (own?: Settings) =>
    writeFileSync(join(data, 'User', 'settings.json'), JSON.stringify({ ...QUIET, ...SAME_EVERYWHERE, ...own }));
  useSettings(settings);
  const args = [`--user-data-dir=${data}`, `--extensions-dir=${join(folder, 'extensions')}`];
  return { folder, useSettings, args: [...args, '--disable-telemetry', '--disable-workspace-trust'] };
}

export function installArgs(packages: string[]): string[] {
  return packages.flatMap((vsix) => ['--install-extension', vsix]);
}
