// What the two operands of `approxdiff A B` stand for.
import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { holdsArchive, isFolder } from '../../comparison/runs/run';
import { systemPath } from '../../support/fileNames';
import { InputError } from '../../support/inputError';
import { statOrNothing } from '../../support/stat';
import { closeStore } from '../../text/sources/byteStore';
import { openRaw } from '../../text/sources/openSource';
import { openTogether } from '../../text/sources/openTogether';
import { NO_FILE, type Source } from '../../text/sources/source';
import { sourceOf } from '../arguments';
import { isLikeDiff, isVerbatim, type CompareOptions } from './options';

export interface Operands {
  /** Each source can be read any number of times. A missing file that `-N` takes for empty is `NO_FILE`. */
  readonly sources: readonly Source[];
  /** Whether the operands are folders or archives, which are compared file by file. */
  readonly areRuns: boolean;
}

export async function withOperands(
  paths: readonly string[],
  options: CompareOptions,
  use: (operands: Operands) => Promise<void>,
): Promise<void> {
  const given = paths.map(sourceOf);
  const missing = given.filter(isMissing);
  const present = given.map((source) =>
    options.newFile && missing.length === 1 && isMissing(source) ? NO_FILE : source,
  );
  const pipes = present.filter(isReadOnce);
  const open = (pipe: Source, signal: AbortSignal): ReturnType<typeof openRaw> =>
    openRaw(pipe, signal, { admitsBinary: isLikeDiff(options) && !isDevice(pipe) });
  // A file that is missing is reported before a pipe is waited for.
  for (const source of present.filter(isMissing)) closeStore(await openRaw(source));
  const stores = await openTogether(pipes, open, closeStore);
  try {
    const sources = present.map((source): Source => {
      const store = pipes.includes(source) ? stores[pipes.indexOf(source)] : undefined;
      return store ? { kind: 'store', name: source.name, store } : source;
    });
    await use(await interpret(sources, options));
  } finally {
    stores.forEach(closeStore);
  }
}

async function interpret(sources: readonly Source[], options: CompareOptions): Promise<Operands> {
  const isRun = async (source: Source): Promise<boolean> =>
    isFolder(source) || (!isVerbatim(options) && holdsArchive(source));
  // Git passes two versions of one file, so an archive is not compared entry by entry.
  if (options.gitHeader !== undefined) return { sources, areRuns: false };
  const present = sources.filter((source) => source !== NO_FILE);
  const areRuns = await Promise.all(present.map(isRun));
  if (areRuns.every(Boolean) && (present.length === 2 || present.some(isFolder))) return { sources, areRuns: true };
  return {
    sources: sources.map((source, side) =>
      isFolder(source) ? sameNamedFileIn(source.name, sources[1 - side]) : source,
    ),
    areRuns: false,
  };
}

/** As in diff, comparing a folder with a file means the folder's file of the same name. */
function sameNamedFileIn(folder: string, file: Source): Source {
  const path = join(folder, basename(file.name));
  if (file.kind === 'file' && statOrNothing(path)?.isFile()) return sourceOf(path);
  throw new InputError(
    `${folder}: is a directory, and ${file.name} is neither a folder nor an archive that can be read`,
  );
}

function isMissing(source: Source): boolean {
  return source.kind === 'file' && !mayExist(source.path);
}

/**
 * False only if the file is surely absent. A path that cannot be checked, or whose name was garbled in decoding, must
 * end in an error and never pass for an empty file under `-N`.
 */
function mayExist(path: string): boolean {
  try {
    return path.includes('\ufffd') || statSync(systemPath(path), { throwIfNoEntry: false }) !== undefined;
  } catch {
    return true;
  }
}

function isReadOnce(source: Source): boolean {
  const stats = source.kind === 'file' ? statOrNothing(source.path) : undefined;
  return source.kind === 'stdin' || (stats !== undefined && !stats.isFile() && !stats.isDirectory());
}

/** A character device, such as /dev/zero, may give binary data without end. */
function isDevice(source: Source): boolean {
  return source.kind === 'file' && (statOrNothing(source.path)?.isCharacterDevice() ?? false);
}
