import { posix } from 'node:path';
import { FileType, Uri, window, workspace, type QuickPickItem } from 'vscode';
import { formatSimilarity } from '../../comparison/similarity';
import { pluralize } from '../../support/counting';
import type { Remote } from '../../support/threads/rpc';
import type { RunsMethods } from '../../worker/runs/protocol';
import { inThread } from '../commands/inThread';
import type { OpenComparisons } from '../panel/openComparisons';
import { withoutIcons } from '../plainText';
import { scopesOf } from '../session/scopes';
import { readSettings } from '../session/settings';
import { documentSide, fileName, sourceOf } from '../session/side';
import { viewMayTakeFocus } from '../viewFocus';

const MAX_WORKSPACE_FILES = 2000;

/** "Find the most similar file…". The one that is picked opens on the left, as the earlier run. */
export async function findNearest(file: Uri | undefined, comparisons: OpenComparisons): Promise<void> {
  if (!file) return void window.showInformationMessage('Open a file to find the one that is most like it.');
  const uris = (await pickCandidates(file))?.filter((uri) => uri.toString() !== file.toString());
  if (!uris) return;
  const b = documentSide(file);
  const { text } = readSettings(await scopesOf({ a: b, b }));
  const own = await sourceOf(b);
  // Each source is named by its URI, so that a ranked name can be opened.
  const sources = await Promise.all(
    uris.map(async (uri) => ({ ...(await sourceOf(documentSide(uri))), name: uri.toString() })),
  );
  const title = `Comparing ${fileName(file)} with ${pluralize(uris.length, 'file')}`;
  const ranking = await inThread('runsWorker.js', title, (thread: Remote<RunsMethods>) =>
    thread.rankNearest(own, sources, text),
  );
  if (!ranking) return;
  if (ranking.candidates.length === 0)
    return void window.showInformationMessage('There is no other text file to compare with.');

  const items = ranking.candidates.map((candidate) => {
    const uri = Uri.parse(candidate.name);
    return { label: withoutIcons(workspace.asRelativePath(uri)), description: formatSimilarity(candidate, 1), uri };
  });
  const leftOut = ranking.unreadable.length;
  const chosen = await window.showQuickPick(items, {
    title: `Most similar to ${fileName(file)}`,
    placeHolder: `Pick one to compare${leftOut > 0 ? ` (${pluralize(leftOut, 'file')} could not be read as text)` : ''}`,
    ignoreFocusOut: true,
  });
  if (chosen) comparisons.open({ a: documentSide(chosen.uri), b });
}

interface Candidates extends QuickPickItem {
  list(): Thenable<readonly Uri[] | undefined>;
}

async function pickCandidates(file: Uri): Promise<readonly Uri[] | undefined> {
  const folder = Uri.joinPath(file, '..');
  const ending = /^\.\w+$/.exec(posix.extname(file.path))?.[0] ?? '';
  const choices: Candidates[] = [
    {
      label: 'The files in its folder',
      list: async () =>
        (await workspace.fs.readDirectory(folder)).flatMap(([name, type]) =>
          type & FileType.File ? Uri.joinPath(folder, name) : [],
        ),
    },
    {
      label: `The workspace's ${ending ? `${ending} ` : ''}files`,
      description: `at most ${MAX_WORKSPACE_FILES}`,
      list: () => workspace.findFiles(`**/*${ending}`, undefined, MAX_WORKSPACE_FILES),
    },
    {
      label: 'Browse…',
      list: () => window.showOpenDialog({ canSelectMany: true, defaultUri: folder, openLabel: 'Rank' }),
    },
  ];
  const title = `Find the file most similar to ${fileName(file)} among…`;
  return (await window.showQuickPick(choices, { title, ignoreFocusOut: viewMayTakeFocus() }))?.list();
}
