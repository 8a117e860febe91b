// A run is a folder or an archive: the logs of one go of a build.
import { readdirSync, readlinkSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { readFailure } from '../../support/inputError';
import { isArchive, unpackArchive } from '../../text/packing/archive';
import { closeStore } from '../../text/sources/byteStore';
import type { Source } from '../../text/sources/source';

export interface RunFile {
  /** Within the run, with forward slashes. */
  readonly path: string;
  /** Of a link, its target's name. */
  readonly source: Source;
  readonly isLink: boolean;
}

export interface Run {
  readonly name: string;
  readonly isArchive: boolean;
  readonly files: readonly RunFile[];
  readonly folders: readonly string[];
  close(): void;
}

export interface RunLocation {
  readonly name: string;
  readonly path: string;
  /** Take a link to a file for that file. */
  readonly followsLinks?: boolean;
}

export async function isRun({ name, path }: RunLocation): Promise<boolean> {
  const stats = statOrNothing(path);
  return stats !== undefined && (stats.isDirectory() || (stats.isFile() && (await isArchive(name, path))));
}

export async function openRun(location: RunLocation, signal?: AbortSignal): Promise<Run> {
  const { name, path } = location;
  if (statOrNothing(path)?.isDirectory()) return listFolder(location);
  const { store, files, folders } = await unpackArchive(name, path, signal);
  return {
    name,
    isArchive: true,
    folders,
    files: Array.from(files, ([entry, file]): RunFile => {
      return {
        path: entry,
        isLink: file.isLink,
        source: { kind: 'store', name: nameIn(name, entry), store: file.store },
      };
    }),
    close: () => closeStore(store),
  };
}

export function nameIn(runName: string, path: string): string {
  return path ? `${runName.replace(/[/\\]+$/, '')}/${path}` : runName;
}

/** Pipes, sockets and devices are left out. */
export function listFolder({ name: runName, path: root, followsLinks }: RunLocation): Run {
  const files: RunFile[] = [];
  const folders = [''];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
        const path = folder ? `${folder}/${entry.name}` : entry.name;
        const [name, location] = [nameIn(runName, path), join(root, path)];
        if (entry.isDirectory()) folders.push(path);
        else if (entry.isFile() || (followsLinks && statOrNothing(location)?.isFile()))
          files.push({ path, isLink: false, source: { kind: 'file', name, path: location } });
        else if (entry.isSymbolicLink())
          files.push({ path, isLink: true, source: { kind: 'bytes', name, bytes: readlinkSync(location, 'buffer') } });
      }
    } catch (error) {
      throw readFailure(nameIn(runName, folder), error);
    }
  }
  return { name: runName, isArchive: false, files, folders: folders.slice(1), close: () => undefined };
}

/** Whoever opens the path reports what is wrong with it. */
export function statOrNothing(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
