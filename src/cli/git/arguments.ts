// Git calls GIT_EXTERNAL_DIFF with `path old-file old-hash old-mode new-file new-hash new-mode`. For a rename, the new
// path and a message follow. A path that is not merged comes alone.
import { quoteForPatch } from '../../support/quoting';
import { NO_FILE } from '../../text/sources/source';
import { CONTEXT_LINES } from '../../comparison/export/unified';

/** What git passes as the hash and the mode of a file that one side lacks. */
const MISSING = '.';
const RENAME_LINE = /^(?:similarity index|(?:rename|copy) (?:from|to)) .*/gm;
const HASH_AND_MODE = /^(?:\. \.|[\da-f]{40,64} [0-7]{6})$/;

/** Translates git's arguments into our own. Undefined if they are not git's. The user's flags come before git's. */
export function fromGit(args: readonly string[]): string[] | undefined {
  const hasHashAndMode = (at: number): boolean => HASH_AND_MODE.test(`${args[at]} ${args[at + 1]}`);
  const start = args.findIndex((_, at) => hasHashAndMode(at + 2) && hasHashAndMode(at + 5));
  if (start < 0) return undefined;
  const [path, oldCopy, oldHash, oldMode, newCopy, newHash, newMode, newPath = path, message = ''] = args.slice(start);
  const [oldName, newName] = [`a/${path}`, `b/${newPath}`].map(quoteForPatch);
  // The shell of Git for Windows rewrites /dev/null, so a missing file is recognised by its hash.
  const [oldLabel, oldFile] = oldHash === MISSING ? [NO_FILE.name, NO_FILE.name] : [oldName, oldCopy];
  const [newLabel, newFile] = newHash === MISSING ? [NO_FILE.name, NO_FILE.name] : [newName, newCopy];
  const header = [
    `diff --git ${oldName} ${newName}`,
    ...modeLines(oldMode, newMode),
    ...(message.match(RENAME_LINE) ?? []),
  ];
  return [
    `--unified=${CONTEXT_LINES}`,
    ...args.slice(0, start),
    `--git-header=${header.join('\n')}`,
    `--git-path=${path}`,
    ...[oldLabel, newLabel].map((label) => `--label=${label}`),
    '--',
    oldFile,
    newFile,
  ];
}

function modeLines(oldMode: string, newMode: string): string[] {
  if (oldMode === MISSING) return [`new file mode ${newMode}`];
  if (newMode === MISSING) return [`deleted file mode ${oldMode}`];
  return oldMode === newMode ? [] : [`old mode ${oldMode}`, `new mode ${newMode}`];
}

/** The path of an unmerged file, if git is the caller. Git sets GIT_DIFF_PATH_COUNTER for each call. */
export function unmergedPath(args: readonly string[]): string | undefined {
  return process.env.GIT_DIFF_PATH_COUNTER ? args.at(-1) : undefined;
}
