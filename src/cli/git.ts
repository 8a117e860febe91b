// Git calls GIT_EXTERNAL_DIFF with `path old-file old-hash old-mode new-file new-hash new-mode`. For a rename, the new
// path and a message follow. A path that is not merged comes alone.
import { quoteForPatch } from '../support/quoting';
import { NO_FILE } from '../text/sources/source';
import { CONTEXT_LINES } from '../comparison/export/unified';

const NO_HASH = '.';
const HASH_AND_MODE = /^(?:\. \.|[\da-f]{40,64} [0-7]{6})$/;

/** The same call in our own arguments, if it is git's. The user's flags come before git's arguments. */
export function fromGit(args: readonly string[]): string[] | undefined {
  const hasHashAndMode = (at: number): boolean => HASH_AND_MODE.test(`${args[at]} ${args[at + 1]}`);
  const start = args.findIndex((_, at) => hasHashAndMode(at + 2) && hasHashAndMode(at + 5));
  if (start < 0) return undefined;
  const [path, oldCopy, oldHash, , newCopy, newHash, , newPath = path] = args.slice(start);
  // The shell of Git for Windows renames /dev/null, so it is the hash that tells of a missing file.
  const oldFile = oldHash === NO_HASH ? NO_FILE.name : oldCopy;
  const newFile = newHash === NO_HASH ? NO_FILE.name : newCopy;
  const label = (file: string, name: string): string => `--label=${file === NO_FILE.name ? file : quoteForPatch(name)}`;
  return [
    `--unified=${CONTEXT_LINES}`,
    ...args.slice(0, start),
    label(oldFile, `a/${path}`),
    label(newFile, `b/${newPath}`),
    '--',
    oldFile,
    newFile,
  ];
}

/** Git sets this variable for each call. */
export function unmergedPath(args: readonly string[]): string | undefined {
  return process.env.GIT_DIFF_PATH_COUNTER ? args.at(-1) : undefined;
}
