// A run is a folder or an archive: the logs of one execution of a build.
import { InputError } from '../../support/inputError';
import { statOrNothing } from '../../support/stat';
import { isArchive, unpackArchive } from '../../text/packing/archive';
import { closeStore } from '../../text/sources/byteStore';
import { withRaw } from '../../text/sources/openSource';
import type { Source } from '../../text/sources/source';
import { archiveTree } from '../trees/archiveTree';
import { diskTree } from '../trees/diskTree';
import type { Exclusions } from '../trees/exclusions';
import type { Folder } from '../trees/tree';

export interface Run {
  readonly name: string;
  readonly isArchive: boolean;
  readonly top: Folder;
  /** Why an archive could not be read to its end. */
  readonly failure?: string;
  /** Which links the table of files follows. It overrides the rule in `filesOfRun`. */
  readonly follows?: 'files' | 'none';
  close(): void;
}

export function isFolder(source: Source): boolean {
  return source.kind === 'file' && (statOrNothing(source.path)?.isDirectory() ?? false);
}

/** Tells by the content, and not by the name. The source must be one that can be read again. */
export function holdsArchive(source: Source): Promise<boolean> {
  return withRaw(source, isArchive);
}

export async function openRun(source: Source, exclusions: Exclusions): Promise<Run> {
  const { name } = source;
  if (source.kind === 'file' && isFolder(source))
    return { name, isArchive: false, top: exclusions.apply(diskTree(name, source.path)), close: () => undefined };
  const archive = await withRaw(source, async (packed) => {
    if (await isArchive(packed)) return unpackArchive(packed);
    throw new InputError(`${name}: is neither a folder nor an archive`);
  });
  const top = exclusions.apply(archiveTree(name, archive));
  return { name, isArchive: true, top, failure: archive.trouble, close: () => closeStore(archive.store) };
}
