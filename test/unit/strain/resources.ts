import assert from 'node:assert/strict';
import { existsSync, readdirSync, readlinkSync, realpathSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';

/** This timeout is reached only if something has leaked. */
const RELEASE_TIMEOUT_MS = 30_000;
const POLL_MS = 10;

/** Elsewhere than on Linux, the lists are empty. */
export const CAN_LIST_RESOURCES = existsSync('/proc/self/task');

const list = (folder: string) => (CAN_LIST_RESOURCES ? readdirSync(`/proc/self/${folder}`) : []);
const threads = () => list('task');

export function descriptors(): string[] {
  return list('fd').flatMap((number) => {
    try {
      return `${readlinkSync(`/proc/self/fd/${number}`)} as ${number}`;
    } catch {
      // The descriptor was closed after it was listed, as the listing's own always is.
      return [];
    }
  });
}

/**
 * Tracks the threads and descriptors that this process opens from now on. It goes by name and not by count, since an
 * earlier test may still be releasing its own.
 */
export async function trackResources() {
  // Node starts its pool of threads on first use, and keeps it.
  await stat(tmpdir());
  const before = new Set([...threads(), ...descriptors()]);
  const isNew = (name: string) => !before.has(name);
  const taken = () => ({ threads: threads().filter(isNew), descriptors: descriptors().filter(isNew) });

  /** Files must be closed already. A thread is given time, as the system lists it for a moment after it has ended. */
  async function assertReleased() {
    const openFiles = taken().descriptors.filter((name) => name.startsWith(realpathSync(tmpdir())));
    assert.deepEqual(openFiles, []);
    const deadline = Date.now() + RELEASE_TIMEOUT_MS;
    let left = taken();
    for (; left.threads.length + left.descriptors.length > 0 && Date.now() < deadline; left = taken())
      await delay(POLL_MS);
    assert.deepEqual(left, { threads: [], descriptors: [] });
  }
  return { taken, assertReleased };
}
