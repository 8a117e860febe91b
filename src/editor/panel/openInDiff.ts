import { commands, languages, Range, workspace, type Uri } from 'vscode';
import { grouped } from '../../support/counting';
import { SIDE_NAMES, type LineRef } from '../../text/sides';
import { memoryDocument } from '../memoryDocuments';
import type { Session } from '../session/session';
import { nameOf, plainPathOf } from '../session/side';

/** Shows the lines around one in VS Code's own diff editor, which could not take the whole files. */
export async function openInDiff({ worker, sides, scopes }: Session, around: LineRef): Promise<void> {
  if (!worker) return;
  const excerpts = await worker.readExcerpts(around);
  const uris = await Promise.all(
    SIDE_NAMES.map(async (side, index): Promise<Uri> => {
      const document = await workspace.openTextDocument(memoryDocument(plainPathOf(sides[side]), excerpts[side].text));
      const { languageId } = scopes[index];
      if (document.languageId !== languageId) await languages.setTextDocumentLanguage(document, languageId);
      return document.uri;
    }),
  );
  const titles = SIDE_NAMES.map((side) => `${nameOf(sides[side])} from line ${grouped(excerpts[side].start + 1)}`);
  const line = excerpts.b.focus - excerpts.b.start;
  await commands.executeCommand('vscode.diff', ...uris, titles.join(' ↔ '), { selection: new Range(line, 0, line, 0) });
}
