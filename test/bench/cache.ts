import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { removeFolder } from '../project';

export const CACHE = process.env.BENCH_CACHE ?? join(tmpdir(), 'approx-diff-bench');

/** A folder of the cache. `fill` runs unless it has run to its end before, with the same `version`. */
export function cachedFolder(name: string, version: string, fill: (folder: string) => void): string {
  const folder = join(CACHE, name);
  const stamp = join(folder, 'version');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === version) return folder;

  console.error(`Preparing ${folder}`);
  removeFolder(folder);
  mkdirSync(folder, { recursive: true });
  fill(folder);
  writeFileSync(stamp, version);
  return folder;
}

/** A short name for the content of some files. */
export function fingerprint(files: string[]): string {
  const all = createHash('sha256');
  for (const file of files) all.update(createHash('sha256').update(readFileSync(file)).digest());
  return all.digest('hex').slice(0, 16);
}
