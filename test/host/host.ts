import { _electron as electron, type Page } from 'playwright-core';
import { startServerSession, WINDOW_SIZE } from './browser';
import { prepareDesktop, usesDesktop } from './desktop';
import { ensureChromium, ensureCodeServer } from './install';
import type { Settings } from './profile';
import { packagedExtension } from './vsix';
import { workbenchReady } from './workbench';

/** Only a failing test waits this long, so it is set for the slowest machine. */
const WAIT_TIMEOUT_MS = 60_000;

export interface HostOptions {
  /** The workspace folder. */
  folder: string;
  /** The extension to install. By default the one that `npm run test:browser` packaged, or else a new package. */
  vsix?: string;
  /** The .vsix of each other extension to install. */
  companions?: string[];
  /** User settings, on top of the quiet defaults. */
  settings?: Settings;
}

export interface Host {
  page: Page;
  stop(): Promise<void>;
}

/** Opens a real VS Code with the extension installed, as a user has it, and waits until it takes input. */
export async function startHost({ vsix, ...options }: HostOptions): Promise<Host> {
  vsix ??= await packagedExtension();
  return whenReady(await (usesDesktop() ? onDesktop : inBrowser)({ ...options, vsix }));
}

/** Opens the window, and stops it again if it never takes input. */
export async function whenReady({ page, stop, open }: StartingHost): Promise<Host> {
  page.setDefaultTimeout(WAIT_TIMEOUT_MS);
  try {
    await open();
    await workbenchReady(page);
    return { page, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

interface StartingHost extends Host {
  open(): Promise<unknown>;
}

async function inBrowser({ folder, ...options }: HostOptions): Promise<StartingHost> {
  const { server, page, stop } = await startServerSession(options);
  return { page, stop, open: () => page.goto(server.url(folder, { skipWelcome: 'true' })) };
}

async function onDesktop({ folder, ...options }: HostOptions): Promise<StartingHost> {
  const { executable, args } = await prepareDesktop(options);
  const app = await electron.launch({ executablePath: executable, args: [...args, folder] });
  const page = await app.firstWindow();
  return { page, stop: () => app.close(), open: () => page.setViewportSize(WINDOW_SIZE) };
}

/** Installs what `startHost` needs, so that a first run does not spend a test's time on it. */
export async function prepareHost(): Promise<void> {
  if (usesDesktop()) {
    await prepareDesktop({});
  } else {
    ensureChromium();
    ensureCodeServer();
  }
}
