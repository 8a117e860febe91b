// What `diff -u` and `diff -q` print for two folders. Files are paired by path alone, as patch requires.
import type { Run } from '../../comparison/runs/run';
import { filesIn, FINDER_FOLDER } from '../../comparison/runs/runFiles';
import { childPath, followed, nameIn, type Entry, type Folder, type Unreadable } from '../../comparison/trees/tree';
import { describeFailure } from '../../support/inputError';
import { printable, quoteForPatch } from '../../support/quoting';
import { haveSameBytes } from '../../text/sources/sameBytes';
import { NO_FILE, type Source } from '../../text/sources/source';
import { complain, ExitCode } from '../exitCode';
import type { ExitStatus } from '../exitStatus';
import { compareContents, identicalMessage, differMessage, type Output } from './files';
import type { CompareOptions } from './options';

type Pair<Item> = readonly [a: Item, b: Item];

type Tree = Pick<Run, 'name' | 'top'>;

const KIND_NAMES = { file: 'regular file', folder: 'directory', link: 'symbolic link' };

/** `operands` are what the runs were opened from. */
export async function* diffRuns(
  [a, b]: readonly Run[],
  operands: readonly Source[],
  options: CompareOptions,
  status: ExitStatus,
): Output {
  const areArchives = a.isArchive && b.isArchive;
  if (areArchives && (await haveSameBytes(operands[0], operands[1]))) {
    status.record(ExitCode.same);
    return yield* identicalMessage(a, b, options);
  }
  const finish = status.begin();
  for (const { failure } of [a, b]) if (failure) status.reportError(failure);

  const hasArchive = a.isArchive || b.isArchive;
  const lone = areArchives && !options.recursive ? [a, b].map(loneFileOf) : [];
  const walk = new TreeDiff([unwrapped(a, b), unwrapped(b, a)], status, {
    ...options,
    label: undefined,
    // GNU diff takes an archive for one file, so all of its folders are compared, even without -r.
    recursive: options.recursive || hasArchive,
    dereference: options.dereference && !hasArchive,
    skipped: hasArchive ? FINDER_FOLDER : undefined,
  });
  yield* lone[0] && lone[1] ? walk.diffFiles([lone[0], lone[1]]) : walk.diffTops();
  finish(ExitCode.same);

  if (!areArchives || status.exitCode !== ExitCode.same) return;
  // The archives hold equal files in different bytes. As in GNU diff that is a difference, unless -r asks for the
  // contents alone.
  if (options.recursive)
    return complain(`${a.name} and ${b.name} hold equal files, but the archives' own bytes differ`);
  status.record(ExitCode.different);
  yield differMessage(options.brief ? 'Files' : 'Binary files', a, b);
}

/** The only file of an archive, if it has just one and that is not in a folder. */
function loneFileOf({ top }: Run): Source | undefined {
  const [file, ...others] = filesIn(top, () => false);
  return others.length === 0 && file?.kind === 'file' && !file.path.includes('/') ? file.source : undefined;
}

/**
 * Steps into an archive's single top folder, which is often named after a run or release, unless the other side has an
 * entry of that name.
 */
function unwrapped(run: Run, other: Run): Tree {
  if (!run.isArchive) return run;
  const [own, others] = [run.top.list(), other.top.list()];
  if ('kind' in own || 'kind' in others || own.size !== 1) return run;
  const [[name, top]] = own;
  return top.kind === 'folder' && !others.has(name) ? { name: nameIn(run.name, name), top } : run;
}

/** Walks two trees side by side. An error in one entry is reported, and the walk goes on. */
class TreeDiff {
  constructor(
    private readonly trees: Pair<Tree>,
    private readonly status: ExitStatus,
    private readonly options: CompareOptions & { readonly skipped?: string },
  ) {}

  diffTops(): Output {
    return this.diffFolders('', [this.trees[0].top, this.trees[1].top]);
  }

  async *diffFiles([a, b]: Pair<Source>): Output {
    const { options, status } = this;
    const command = `diff -${options.recursive ? 'r' : ''}u ${quoteForPatch(a.name)} ${quoteForPatch(b.name)}`;
    try {
      if (await haveSameBytes(a, b)) yield* identicalMessage(a, b, options);
      else yield* compareContents({ a, b, goodRuns: [], command }, options, status.begin());
    } catch (error) {
      status.reportError(describeFailure(a, b, error));
    }
  }

  private async *diffFolders(folder: string, folders: Pair<Folder | undefined>): Output {
    const [listingA, listingB] = folders.map((each) => each?.list() ?? new Map<string, Entry>());
    if ('kind' in listingA || 'kind' in listingB) {
      for (const listing of [listingA, listingB]) if ('kind' in listing) this.status.reportError(listing.failure);
      return;
    }
    const { newFile, recursive, reportIdenticalFiles, skipped } = this.options;
    const names = [...listingA.keys(), ...[...listingB.keys()].filter((name) => !listingA.has(name))];
    for (const name of names.filter((each) => each !== skipped).sort()) {
      const [a, b] = [listingA.get(name), listingB.get(name)];
      // Most files of two trees are identical, so those are skipped before any other work.
      const isSame =
        a?.kind === 'file' && b?.kind === 'file' && (await haveSameBytes(a.source, b.source).catch(() => false));
      if (isSame && !reportIdenticalFiles) continue;
      const passesForEmpty = newFile && (recursive || (a ?? b)?.kind !== 'folder');
      if ((a && b) || passesForEmpty) yield* this.diffEntries(childPath(folder, name), [a, b]);
      else yield this.differ(`Only in ${printable(nameIn(this.trees[a ? 0 : 1].name, folder))}: ${printable(name)}\n`);
    }
  }

  private async *diffEntries(path: string, found: Pair<Entry | undefined>): Output {
    const { options } = this;
    const [a, b] = found.map((entry) => (entry && options.dereference ? followed(entry) : entry));
    const names = this.trees.map(({ name }) => nameIn(name, path));
    const [nameA, nameB] = names.map(printable);
    if (a?.kind === 'unreadable' || b?.kind === 'unreadable') {
      for (const entry of [a, b]) if (entry?.kind === 'unreadable') this.status.reportError(entry.failure);
    } else if (isKindOrMissing(a, 'folder') && isKindOrMissing(b, 'folder')) {
      if (options.recursive) yield* this.diffFolders(path, [a, b]);
      else yield `Common subdirectories: ${nameA} and ${nameB}\n`;
    } else if (isKindOrMissing(a, 'file') && isKindOrMissing(b, 'file')) {
      // Patch knows a missing file by the name /dev/null.
      const missing = (side: number): Source => (options.brief ? { ...NO_FILE, name: names[side] } : NO_FILE);
      yield* this.diffFiles([a?.source ?? missing(0), b?.source ?? missing(1)]);
    } else if (isKindOrMissing(a, 'link') && isKindOrMissing(b, 'link')) {
      if (!(a && b && (await haveSameBytes(a.source, b.source))))
        yield this.differ(`Symbolic links ${nameA} and ${nameB} differ\n`);
    } else {
      yield this.differ(`File ${nameA} is a ${kindOf(a)} while file ${nameB} is a ${kindOf(b)}\n`);
    }
  }

  private differ(text: string): string {
    this.status.record(ExitCode.different);
    return text;
  }
}

/** An entry that one side lacks counts as an empty one of any kind. */
function isKindOrMissing<Kind extends Entry['kind']>(
  entry: Entry | undefined,
  kind: Kind,
): entry is Extract<Entry, { kind: Kind }> | undefined {
  return entry === undefined || entry.kind === kind;
}

function kindOf(entry: Exclude<Entry, Unreadable> | undefined): string {
  if (entry === undefined) return 'regular empty file';
  return entry.kind === 'special' ? entry.type : KIND_NAMES[entry.kind];
}
