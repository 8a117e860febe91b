import { lstatSync, readdirSync, readlinkSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { messageOf } from '../../support/errors';
import { decodeName, systemPath } from '../../support/fileNames';
import { readFailure } from '../../support/inputError';
import { nameIn, type Entry, type Folder, type Target, type Unreadable } from './tree';

interface Place {
  /** The name that messages use. */
  readonly name: string;
  readonly path: string;
  /** The folder that holds it. The top of the tree has none. */
  readonly parent?: Place;
}

export function diskTree(name: string, path: string): Folder {
  return folderAt({ name, path });
}

function folderAt(place: Place): Folder {
  function list(): Map<string, Entry> {
    const [names, paths] = [nameIn(place.name, '.').slice(0, -1), place.path + sep];
    const entries = new Map<string, Entry>();
    for (const [name, type] of readFolder(place.path))
      entries.set(name, entryAt({ name: names + name, path: paths + name, parent: place }, type));
    return entries;
  }
  return { kind: 'folder', list: () => orUnreadable(place, list) };
}

function readFolder(path: string): [name: string, type: Dirent<string | Buffer>][] {
  const entries = readdirSync(systemPath(path), { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes('\ufffd'))) return entries.map((entry) => [entry.name, entry]);
  // Node has replaced bytes that are not UTF-8, and a name changed like that cannot be opened.
  const undecoded = readdirSync(systemPath(path), { withFileTypes: true, encoding: 'buffer' });
  return undecoded.map((entry) => [decodeName(entry.name), entry]);
}

function entryAt(place: Place, type: Dirent<string | Buffer>): Entry {
  if (type.isFile() || type.isDirectory()) return entryOfType(place, type);
  // On Windows, readdir takes every reparse point for a link, such as a file of OneDrive. Only lstat tells them apart.
  return orUnreadable(place, () => entryOfType(place, lstatSync(systemPath(place.path))));
}

function entryOfType(place: Place, type: Dirent<string | Buffer> | Stats): Entry {
  const { name, path } = place;
  if (type.isFile()) return { kind: 'file', source: { kind: 'file', name, path } };
  if (type.isDirectory()) return folderAt(place);
  if (!type.isSymbolicLink()) return { kind: 'special', name, type: describeSpecial(type) };
  const bytes = readlinkSync(systemPath(path), 'buffer');
  return { kind: 'link', source: { kind: 'bytes', name, bytes }, follow: () => targetOf(place) };
}

function describeSpecial(type: Dirent<string | Buffer> | Stats): string {
  if (type.isFIFO()) return 'fifo';
  if (type.isSocket()) return 'socket';
  return `${type.isBlockDevice() ? 'block' : 'character'} special file`;
}

function targetOf(link: Place): Target | undefined {
  try {
    const target = realPathOf(link);
    const above: string[] = [];
    for (let place = link.parent; place; place = place.parent) above.push(realPathOf(place));
    if (above.some((folder) => isWithin(folder, target))) return undefined;
    const entry = entryOfType(link, statSync(systemPath(link.path)));
    return { entry, isOutside: !isWithin(target, above[above.length - 1]) };
  } catch (error) {
    const isBroken = ['ENOENT', 'ENOTDIR', 'ELOOP'].includes((error as NodeJS.ErrnoException).code ?? '');
    return isBroken ? undefined : { entry: unreadable(link, error), isOutside: true };
  }
}

function realPathOf({ path }: Place): string {
  return decodeName(realpathSync.native(systemPath(path), 'buffer'));
}

function isWithin(path: string, folder: string): boolean {
  return (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

function orUnreadable<Result>(place: Place, read: () => Result): Result | Unreadable {
  try {
    return read();
  } catch (error) {
    return unreadable(place, error);
  }
}

function unreadable({ name }: Place, error: unknown): Unreadable {
  return { kind: 'unreadable', failure: messageOf(readFailure(name, error)) };
}
