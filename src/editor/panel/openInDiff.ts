import { commands, languages, Range, workspace, type Uri } from 'vscode';
import { formatCount } from '../../support/counting';
import { SIDE_NAMES, type LineRef } from '../../text/sides';
import { lineCountsOf } from '../../worker/comparison/status';
import { memoryDocument } from '../memoryDocuments';
import type { Session } from '../session/session';
import { nameOf, plainPathOf } from '../session/side';

/** Shows the files in VS Code's own diff editor, or the lines around one where it could not take them whole. */
export async function openInDiff(
  { worker, sides, scopes, status: { summary } }: Session,
  around: LineRef,
): Promise<void> {
  if (!worker || !summary) return;
  const excerpts = await worker.readExcerpts(around);
  const uris = await Promise.all(
    SIDE_NAMES.map(async (side, index): Promise<Uri> => {
      const document = await workspace.openTextDocument(memoryDocument(plainPathOf(sides[side]), excerpts[side].text));
      const { languageId } = scopes[index];
      if (document.languageId !== languageId) await languages.setTextDocumentLanguage(document, languageId);
      return document.uri;
    }),
  );
  const titles = SIDE_NAMES.map((side) => {
    const { start, endExclusive } = excerpts[side];
    const isWhole = endExclusive - start === lineCountsOf(summary)[side];
    return isWhole
      ? nameOf(sides[side])
      : `${nameOf(sides[side])}, lines ${formatCount(start + 1)} to ${formatCount(endExclusive)}`;
  });
  const line = excerpts.b.focus - excerpts.b.start;
  await commands.executeCommand('vscode.diff', ...uris, titles.join(' ↔ '), { selection: new Range(line, 0, line, 0) });
}
