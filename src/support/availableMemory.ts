import { readFileSync } from 'node:fs';
import { freemem, totalmem } from 'node:os';

/** macOS counts its caches as used, and compresses idle programs to make room. One process can have about this share. */
const MACOS_SHARE = 0.75;

/** About how many more bytes this process can take without being killed or making the machine swap. */
export function availableMemory(atMost = Infinity): number {
  const onMachine = process.platform === 'darwin' ? totalmem() * MACOS_SHARE - process.memoryUsage.rss() : freemem();
  return Math.max(0, Math.min(atMost, onMachine, roomInControlGroup()));
}

/**
 * What the limit of a container leaves. `process.availableMemory` counts cached files as used, so it gives next to
 * nothing once a large file has been read.
 */
function roomInControlGroup(): number {
  const limit = process.constrainedMemory() || Infinity;
  return limit < totalmem() ? limit - (heldByControlGroup() ?? process.memoryUsage.rss()) : Infinity;
}

/** The bytes that the system cannot take back from the group's processes. Only cgroup v2 is asked. */
function heldByControlGroup(): number | undefined {
  try {
    const group = /^0::(.*)$/m.exec(readFileSync('/proc/self/cgroup', 'utf8'))?.[1];
    if (group === undefined) return undefined;
    const statistics = readFileSync(`/sys/fs/cgroup${group}/memory.stat`, 'utf8');
    const held = [...statistics.matchAll(/^(?:anon|shmem) (\d+)$/gm)];
    return held.length > 0 ? held.reduce((sum, [, bytes]) => sum + Number(bytes), 0) : undefined;
  } catch {
    return undefined;
  }
}
