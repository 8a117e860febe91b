// VS Code's settings depend on a file's folder and language.
import { workspace, type Uri } from 'vscode';
import { SIDE_NAMES } from '../../text/sides';
import { memoryDocument } from '../memoryDocuments';
import { openDocument, plainPathOf, uriOf, type Side, type Sides } from './side';

export interface Scope {
  readonly uri?: Uri;
  readonly languageId: string;
  /** The encoding of the file's open document. VS Code exposes it from 1.100 on. */
  readonly encoding?: string;
}

export function scopesOf(sides: Sides): Promise<Scope[]> {
  return Promise.all(SIDE_NAMES.map((name) => scopeOf(sides[name])));
}

/** A file may be too large to open, so an empty document of the same path asks VS Code for its language. */
async function scopeOf(side: Side): Promise<Scope> {
  const uri = uriOf(side).at(-1);
  const document = uri && openDocument(uri);
  if (document) return { uri, languageId: document.languageId, encoding: (document as { encoding?: string }).encoding };
  const { languageId } = await workspace.openTextDocument(memoryDocument(plainPathOf(side), ''));
  return { uri, languageId };
}
