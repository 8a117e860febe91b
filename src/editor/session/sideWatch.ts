import { Disposable, workspace, type TextDocument } from 'vscode';
import { SIDE_NAMES, type SideName } from '../../text/sides';
import type { DiskChange } from '../../view/protocol';
import { watchFile } from './diskWatch';
import { showsDocument, uriOf, type Sides } from './side';

export type SideChange = DiskChange | 'edited';

/** Reports when a side is edited or changes on disk. Await this before reading, so that no change is missed. */
export async function watchSides(
  sides: Sides,
  onChange: (side: SideName, change: SideChange) => void,
): Promise<Disposable> {
  const noteEdit = (document: TextDocument): void => {
    for (const name of SIDE_NAMES) if (showsDocument(sides[name], document)) onChange(name, 'edited');
  };
  const watchers = await Promise.all(
    SIDE_NAMES.flatMap((name) => uriOf(sides[name]).map((uri) => watchFile(uri, (change) => onChange(name, change)))),
  );
  return Disposable.from(
    ...watchers,
    workspace.onDidChangeTextDocument(
      ({ document, contentChanges }) => contentChanges.length > 0 && noteEdit(document),
    ),
    // After a reload of the window, unsaved text may come back later than its comparison.
    workspace.onDidOpenTextDocument(
      (document) => document.isDirty && document.uri.scheme === 'file' && noteEdit(document),
    ),
  );
}
