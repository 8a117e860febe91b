// An archive can hold one name several times. Unpacking it would keep the last, and here the others stay as backups.

/** The ending of a numbered backup, as `cp --backup=numbered` has it but for the dot. */
const BACKUP_ENDING = /~\d+~$/;

/** Whether an entry of this name can come to have that path. */
export function canBecome(name: string, path: string): boolean {
  return name === path || name === path.replace(BACKUP_ENDING, '');
}

/** A path for each name. The last of a name keeps it, unless that is a folder's. */
export function uniquePaths(names: readonly string[], folders: Iterable<string>): string[] {
  const allFolders = new Set(folders);
  for (const path of [...allFolders, ...names]) addParents(path, allFolders);
  const lastPlaces = new Map(names.map((name, place) => [name, place]));
  const backupCounts = new Map<string, number>();
  return names.map((name, place) => {
    if (lastPlaces.get(name) === place && !allFolders.has(name)) return name;
    for (let count = (backupCounts.get(name) ?? 0) + 1; ; count++) {
      const path = `${name}~${count}~`;
      if (lastPlaces.has(path) || allFolders.has(path)) continue;
      backupCounts.set(name, count);
      return path;
    }
  });
}

function addParents(path: string, folders: Set<string>): void {
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    if (folders.has(path.slice(0, end))) return;
    folders.add(path.slice(0, end));
  }
}
