import { startServerSession, type ServerSession } from './browser';
import { usesDesktop } from './desktop';
import { startHost, whenReady, type Host, type HostOptions } from './host';
import { packageProbe } from './probe';
import type { Settings } from './profile';
import { packagedExtension } from './vsix';

/** With no graphics card, all that moves is drawn by the processors that the tests need. */
const STILL: Settings = {
  'editor.cursorBlinking': 'solid',
  'editor.minimap.enabled': false,
  'workbench.reduceMotion': 'on',
};

let session: Promise<ServerSession> | undefined;

/**
 * Opens a window on a folder, with the extension and the probe installed. A process's windows, one at a time, share a
 * code-server and a browser, which end with it. Each has its own extension host, settings and workspace state.
 */
export async function openWindow(options: Pick<HostOptions, 'folder' | 'settings'>): Promise<Host> {
  const { folder } = options;
  const settings = { ...STILL, ...options.settings };
  // Playwright drives only a desktop VS Code that it has started itself.
  if (usesDesktop()) return startHost({ folder, settings, companions: [await packageProbe()] });

  const { server, page } = await (session ??= startSession());
  server.useSettings(settings);
  return whenReady({
    page,
    open: () => page.goto(server.url(folder, { skipWelcome: 'true' })),
    // Leaving the workbench ends its extension host.
    stop: async () => void (await page.goto('about:blank')),
  });
}

async function startSession(): Promise<ServerSession> {
  // On loopback, compressing a large file costs far more than sending it.
  const args = ['--vscode-option', 'disable-websocket-compression'];
  return startServerSession({ vsix: await packagedExtension(), companions: [await packageProbe()], args });
}
