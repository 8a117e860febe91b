// An archive can hold one name several times. The last entry keeps the name, as when it is extracted, and the earlier
// ones are named like numbered backups.

/** The suffix of a numbered backup, as from `cp --backup=numbered` but without the dot. */
const BACKUP_ENDING = /~\d+~$/;

/** Whether `uniquePaths` could give this path to an entry with this name. */
export function mayGetPath(name: string, path: string): boolean {
  return name === path || name === path.replace(BACKUP_ENDING, '');
}

/** A unique path for each name. The last entry of a name keeps it, unless a folder has the same path. */
export function uniquePaths(names: readonly string[], folders: Iterable<string>): string[] {
  const allFolders = new Set(folders);
  for (const path of [...allFolders, ...names]) addParents(path, allFolders);
  const lastIndexes = new Map(names.map((name, index) => [name, index]));
  const backupCounts = new Map<string, number>();
  return names.map((name, index) => {
    if (lastIndexes.get(name) === index && !allFolders.has(name)) return name;
    for (let count = (backupCounts.get(name) ?? 0) + 1; ; count++) {
      const path = `${name}~${count}~`;
      if (lastIndexes.has(path) || allFolders.has(path)) continue;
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
