import { readFileSync } from 'node:fs';
import { freemem, totalmem } from 'node:os';

/**
 * The share of all memory that one process can get on macOS. Its figure for free memory is too low, since it counts
 * caches as used and can compress idle programs.
 */
const MACOS_SHARE = 0.75;

/** About how many more bytes this process can take without being killed or making the machine swap. */
export function availableMemory(atMost = Infinity): number {
  const onMachine = process.platform === 'darwin' ? totalmem() * MACOS_SHARE - process.memoryUsage.rss() : freemem();
  return Math.max(0, Math.min(atMost, onMachine, roomInControlGroup()));
}

/**
 * The bytes left under a container's memory limit. `process.availableMemory` is no use here: it counts cached files as
 * used, so it gives almost nothing once a large file has been read.
 */
function roomInControlGroup(): number {
  const limit = process.constrainedMemory() || Infinity;
  return limit < totalmem() ? limit - (heldByControlGroup() ?? process.memoryUsage.rss()) : Infinity;
}

/** The control group's memory that the system cannot reclaim. Undefined without cgroup v2. */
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
