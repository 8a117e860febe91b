import { chromium, type Page } from 'playwright-core';
import { type Server, type ServerOptions, startCodeServer } from './codeServer';
import { ensureChromium } from './install';

export const WINDOW_SIZE = { width: 1400, height: 800 };

/** Nothing leaves the machine: no background traffic, and no name resolves. */
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export interface ServerSession {
  server: Server;
  /** Still blank, so that the caller can prepare it before going to `server.url()`. */
  page: Page;
  stop(): Promise<void>;
}

/** Starts code-server, and a headless Chromium to show it in. */
export async function startServerSession(options: ServerOptions): Promise<ServerSession> {
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: ['--disable-gpu', ...OFFLINE] });
  try {
    const page = await browser.newPage({ viewport: WINDOW_SIZE, permissions: ['clipboard-read', 'clipboard-write'] });
    const server = await startCodeServer(options);
    return { server, page, stop: () => browser.close().finally(server.stop) };
  } catch (error) {
    await browser.close();
    throw error;
  }
}
