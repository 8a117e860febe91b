// What `diff -u` and `diff -q` print for two folders. Files go together by their paths alone, as patch needs that.
import { posix } from 'node:path';
import { digestOf } from '../../comparison/runs/pairing';
import { nameIn, type Run, type RunFile } from '../../comparison/runs/run';
import { InputError } from '../../support/inputError';
import { printable, quoteForPatch } from '../../support/quoting';
import { NO_FILE, type Source } from '../../text/sources/source';
import { complain, ExitCode } from '../exitCode';
import { compareFiles, theyDiffer, type Verdict } from './files';
import type { CompareOptions } from './options';

/** What a folder holds, by name. */
type Tree = Map<string, Tree | RunFile>;

type Output = AsyncGenerator<string | Uint8Array>;

export function diffTrees(runA: Run, runB: Run, options: CompareOptions, verdict: Verdict): Output {
  const [wholeA, wholeB] = [runA, runB].map(treeOf);
  const [a, b] = [topOf(runA, wholeA, wholeB), topOf(runB, wholeB, wholeA)];
  const differ = (text: string): string => {
    verdict.note(ExitCode.different);
    return text;
  };

  async function* diffFolder(folder: string, treeA?: Tree, treeB?: Tree): Output {
    for (const name of [...new Set([...(treeA?.keys() ?? []), ...(treeB?.keys() ?? [])])].sort()) {
      const path = folder ? `${folder}/${name}` : name;
      const [inA, inB] = [treeA?.get(name), treeB?.get(name)];
      const [nameA, nameB] = [a, b].map((run) => printable(nameIn(run.name, path)));
      if (!(inA && inB) && !options.newFile)
        yield differ(`Only in ${printable(nameIn((inA ? a : b).name, folder))}: ${printable(name)}\n`);
      else if (!(inA instanceof Map) && !(inB instanceof Map)) yield* diffFile(path, inA, inB);
      else if (!isFolder(inA) || !isFolder(inB))
        yield differ(`File ${nameA} is a ${kindOf(inA)} while file ${nameB} is a ${kindOf(inB)}\n`);
      else if (options.recursive) yield* diffFolder(path, inA, inB);
      else yield `Common subdirectories: ${nameA} and ${nameB}\n`;
    }
  }

  async function* diffFile(path: string, fileA?: RunFile, fileB?: RunFile): Output {
    // Patch knows a missing file by the name /dev/null.
    const missing = (run: string): Source => (options.brief ? { ...NO_FILE, name: nameIn(run, path) } : NO_FILE);
    const sides = { a: fileA?.source ?? missing(a.name), b: fileB?.source ?? missing(b.name), goodRuns: [] };
    try {
      if (fileA?.isLink || fileB?.isLink) {
        const isEqual = fileA?.isLink === fileB?.isLink && (await digestOf(sides.a)) === (await digestOf(sides.b));
        if (!isEqual) yield differ(theyDiffer('Symbolic links', sides.a, sides.b));
        return;
      }
      const command = `diff -${options.recursive ? 'r' : ''}u ${quoteForPatch(sides.a.name)} ${quoteForPatch(sides.b.name)}`;
      yield* compareFiles({ ...sides, command }, { ...options, label: undefined }, verdict);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      complain(error.message);
      verdict.note(ExitCode.trouble);
    }
  }

  return diffFolder('', a.tree, b.tree);
}

/** An archive often holds one folder, which is named after its run or release. */
function topOf({ name, isArchive }: Run, whole: Tree, other: Tree): { name: string; tree: Tree } {
  const [[folder, tree] = []] = whole;
  const isWrapped = isArchive && whole.size === 1 && tree instanceof Map && folder !== undefined && !other.has(folder);
  return isWrapped ? { name: nameIn(name, folder), tree } : { name, tree: whole };
}

function treeOf({ files, folders }: Run): Tree {
  const root: Tree = new Map();
  const folderAt = (path: string): Tree =>
    path
      .split('/')
      .filter((name) => name !== '.')
      .reduce((parent, name) => {
        const known = parent.get(name);
        const child = known instanceof Map ? known : new Map<string, Tree | RunFile>();
        parent.set(name, child);
        return child;
      }, root);
  folders.forEach(folderAt);
  for (const file of files) folderAt(posix.dirname(file.path)).set(posix.basename(file.path), file);
  return root;
}

/** What is missing passes for an empty folder. */
function isFolder(entry: Tree | RunFile | undefined): entry is Tree | undefined {
  return entry === undefined || entry instanceof Map;
}

function kindOf(entry: Tree | RunFile | undefined): string {
  return isFolder(entry) ? 'directory' : entry.isLink ? 'symbolic link' : 'regular file';
}
