import { Disposable, Uri, workspace } from 'vscode';
import { watchFile } from '../session/diskWatch';
import { documentSide, isStored, nameOf, showsDocument, type Side } from '../session/side';
import { headVersion, watchHead } from './git';
import type { Baseline, BaselineStore } from './store';

/** What a live score compares its file with. Its text may change, which `watch` reports. */
export interface Reference {
  readonly name: string;
  side(): Promise<Side>;
  watch(onChange: () => void): Disposable;
}

export function referenceTo(baseline: Baseline, file: Uri, store: BaselineStore): Reference {
  switch (baseline.kind) {
    case 'file':
      return fileReference(Uri.parse(baseline.uri));
    case 'saved':
      return { ...fileReference(file, { kind: 'saved', uri: file.toString() }), name: 'its saved copy' };
    case 'clipboard':
      return fileReference(Uri.file(store.clipboardPath(baseline.id)));
    case 'head':
      return {
        name: 'Git HEAD',
        side: async () => documentSide(await headVersion(file)),
        watch: (onChange) => watchHead(file, onChange),
      };
  }
}

function fileReference(uri: Uri, side = documentSide(uri)): Reference {
  return {
    name: nameOf(side),
    side: () => Promise.resolve(side),
    watch: (onChange) =>
      Disposable.from(
        watchStored(uri, onChange),
        workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
          if (contentChanges.length > 0 && showsDocument(side, document)) onChange();
        }),
      ),
  };
}

export function watchStored(uri: Uri, onChange: () => void): Disposable {
  if (!isStored(uri)) return Disposable.from();
  const watcher = watchFile(uri, onChange);
  return Disposable.from(
    new Disposable(() => watcher.then((started) => void started.dispose())),
    // A save is reported sooner than the watcher would notice it.
    workspace.onDidSaveTextDocument((document) => document.uri.toString() === uri.toString() && onChange()),
  );
}
