// Read-only documents whose text is in no file. VS Code chooses a language for each by its path.
import { randomUUID } from 'node:crypto';
import { Disposable, Uri, workspace } from 'vscode';

const SCHEME = 'approx-diff';

const LOST = 'This text was not kept over the reload. Open it again from its comparison.';

const texts = new Map<string, string>();

export function registerMemoryDocuments(): Disposable {
  return Disposable.from(
    workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: ({ query }) => (query ? (texts.get(query) ?? LOST) : ''),
    }),
    workspace.onDidCloseTextDocument((document) => {
      // A change of language also fires this event, but leaves the document open.
      if (document.uri.scheme === SCHEME && document.isClosed) texts.delete(document.uri.query);
    }),
  );
}

export function memoryDocument(path: string, text: string): Uri {
  // An empty document needs no key, so VS Code can use the same one again.
  const query = text && randomUUID();
  if (query) texts.set(query, text);
  return Uri.from({ scheme: SCHEME, path: path.replace(/^\/*/, '/'), query });
}
