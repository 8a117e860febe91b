import { posix } from 'node:path';
import { Uri, workspace, type TextDocument } from 'vscode';
import { pluralize } from '../../support/counting';
import type { SideName } from '../../text/sides';
import type { Source } from '../../text/sources/source';
import { COMPRESSED_ENDING } from '../../text/packing/endings';

/** Where one side's text comes from. Plain JSON, so that it can be stored and read again. */
export type Side =
  /** What an editor would show: unsaved edits included. */
  | { readonly kind: 'document'; readonly uri: string }
  /** What is on disk, whatever has been typed since. */
  | { readonly kind: 'saved'; readonly uri: string }
  /** One file of the archive at `uri`. */
  | { readonly kind: 'entry'; readonly uri: string; readonly entry: string }
  /** A rotated log, the oldest part first. `name` is its path within its run. */
  | { readonly kind: 'parts'; readonly name: string; readonly parts: readonly Side[] }
  | { readonly kind: 'text'; readonly name: string; readonly text: string };

export type Sides = Readonly<Record<SideName, Side>>;

export function documentSide(uri: Uri): Side {
  return { kind: 'document', uri: uri.toString() };
}

export function urisOf({ a, b }: Sides): Uri[] {
  return [a, b].flatMap(uriOf);
}

/** The files that hold a side: one as a rule, none for text that is in no file, and several for a rotated log. */
export function uriOf(side: Side): Uri[] {
  if (side.kind === 'parts') return side.parts.flatMap(uriOf);
  return side.kind === 'text' ? [] : [Uri.parse(side.uri)];
}

export function showsDocument(side: Side, document: TextDocument): boolean {
  return side.kind === 'document' && side.uri === document.uri.toString();
}

/** Whether a file system provider holds the URI. In a remote window VS Code does not list `file` as a provider. */
export function isStored({ scheme }: Uri): boolean {
  return scheme === 'file' || workspace.fs.isWritableFileSystem(scheme) !== undefined;
}

export function fileName(uri: Uri): string {
  return posix.basename(uri.path);
}

export function openDocument(uri: Uri): TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

/** The path by which a side's language is known. */
export function plainPathOf(side: Side): string {
  return ('name' in side ? side.name : side.kind === 'entry' ? side.entry : Uri.parse(side.uri).path).replace(
    COMPRESSED_ENDING,
    '',
  );
}

export function nameOf(side: Side): string {
  return describe(side, fileName);
}

export function pathOf(side: Side): string {
  return describe(side, (uri) => workspace.asRelativePath(uri));
}

function describe(side: Side, describeUri: (uri: Uri) => string): string {
  if (side.kind === 'text') return side.name;
  if (side.kind === 'parts')
    return `${describe(side.parts[side.parts.length - 1], describeUri)} (${pluralize(side.parts.length, 'part')})`;
  const uri = Uri.parse(side.uri);
  if (side.kind === 'entry') return `${describeUri(uri)}/${side.entry}`;
  const version = side.kind === 'saved' ? 'saved' : gitVersion(uri);
  return version ? `${describeUri(uri)} (${version})` : describeUri(uri);
}

/** The ref of a `git:` URI, to tell Git's copy from the file itself. A hash is abbreviated, as Git does. */
function gitVersion({ scheme, query }: Uri): string | undefined {
  if (scheme !== 'git') return undefined;
  return /"ref":"([\da-f]{7}(?=[\da-f]{33})|\w[^"]*)/.exec(query)?.[1] ?? 'Git';
}

/** The open document whose text a side stands for, where that text is not on disk. */
export function documentHolding(side: Side): TextDocument | undefined {
  const document = workspace.textDocuments.find((open) => showsDocument(side, open));
  return document && (document.isDirty || document.uri.scheme !== 'file') ? document : undefined;
}

/** A file on disk is passed by path, for the worker to read. Only other text is loaded in the extension host. */
export async function sourceOf(side: Side): Promise<Source> {
  const name = nameOf(side);
  const fromText = (text: string): Source => ({ kind: 'bytes', name, bytes: new TextEncoder().encode(text) });
  if (side.kind === 'text') return fromText(side.text);
  if (side.kind === 'parts') return { kind: 'parts', name, parts: await Promise.all(side.parts.map(sourceOf)) };

  const uri = Uri.parse(side.uri);
  if (side.kind === 'entry') return { kind: 'entry', name, path: uri.fsPath, entry: side.entry };
  const document = documentHolding(side);
  if (document) return fromText(document.getText());
  if (uri.scheme === 'file') return { kind: 'file', name, path: uri.fsPath };

  if (isStored(uri)) return { kind: 'bytes', name, bytes: await workspace.fs.readFile(uri) };
  return fromText((await workspace.openTextDocument(uri)).getText());
}
