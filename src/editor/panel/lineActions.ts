import { commands, env, Range, Uri, window, workspace } from 'vscode';
import { pluralize } from '../../support/counting';
import { MAX_COPIED_MEGABYTES, type TextRange } from '../../comparison/rows/selection';
import type { LineRef, SideName } from '../../text/sides';
import type { LineMethods } from '../../view/protocol';
import { lineCountsOf } from '../../worker/comparison/status';
import type { Session } from '../session/session';
import { isStored, nameOf, openDocument, type Side } from '../session/side';
import { viewMayTakeFocus } from '../viewFocus';
import { addPattern } from './addPattern';
import { openInDiff } from './openInDiff';
import { COMPRESSED_ENDING } from '../../text/packing/endings';
import { warnThat } from '../failures';

/** A line number, perhaps with a side's letter before it and with its digits grouped. */
const LINE_INPUT = /^\s*([ab])?[\s:]*(\d[\d,_ ]*)$/i;

/** The actions on lines that need VS Code's API, which a webview does not have. */
export function lineMethods(session: Session): LineMethods {
  return {
    askForLine: (side) => askForLine(session, side),
    openLine: ({ side, line }, column) =>
      openLine(session, session.sides[side], new Range(line, column, line, column)).catch(
        warnThat(`Cannot open line ${line + 1} of ${nameOf(session.sides[side])}.`),
      ),
    copyText: (range) => copyText(session, range).catch(warnThat('Nothing was copied.')),
    copyNewLines: () => copyNewLines(session).catch(warnThat('Nothing was copied.')),
    openInDiff: (line) => openInDiff(session, line).catch(warnThat('Cannot open the lines.')),
    addPattern: (kind, range) => addPattern(session, kind, range).catch(warnThat('No pattern was added.')),
  };
}

async function askForLine(session: Session, defaultSide: SideName): Promise<LineRef | undefined> {
  const { summary } = session.status;
  if (!summary) return undefined;
  const lineCounts = lineCountsOf(summary);
  const describe = (side: SideName): string =>
    `${nameOf(session.sides[side])} has ${pluralize(lineCounts[side], 'line')}.`;

  function validateInput(input: string): string | undefined {
    const ref = parseLine(input, defaultSide);
    if (!ref) return input.trim() === '' ? undefined : 'Type a line number, such as 120, a120 or b120.';
    return ref.line >= 0 && ref.line < lineCounts[ref.side] ? undefined : describe(ref.side);
  }
  const prompt = `${describe(defaultSide)} Put a or b before the number to choose the side.`;
  const input = await window.showInputBox({
    title: 'Go to Line',
    prompt,
    validateInput,
    ignoreFocusOut: viewMayTakeFocus(),
  });
  return parseLine(input ?? '', defaultSide);
}

function parseLine(input: string, defaultSide: SideName): LineRef | undefined {
  const match = LINE_INPUT.exec(input);
  if (!match) return undefined;
  const side = (match.at(1)?.toLowerCase() ?? defaultSide) as SideName;
  return { side, line: Number(match[2].replace(/\D/g, '')) - 1 };
}

async function openLine({ isSplit }: Session, side: Side, selection: Range): Promise<void> {
  if (side.kind !== 'document' && side.kind !== 'saved')
    throw new Error('That text is in no file of its own. Select and copy it instead.');
  if (isSplit) throw new Error('Its lines were split, so that is no line of the file.');
  const uri = Uri.parse(side.uri);
  if (COMPRESSED_ENDING.test(uri.path)) throw new Error('VS Code does not show compressed files as text.');
  if (!(await exists(uri))) throw new Error('The file is no longer there.');
  // Unlike `showTextDocument`, this also opens the files whose size hides them from extensions.
  await commands.executeCommand('vscode.open', uri, { selection });
}

async function exists(uri: Uri): Promise<boolean> {
  if (openDocument(uri)) return true;
  if (!isStored(uri)) return uri.scheme !== 'untitled';
  return workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

async function copyText(session: Session, range: TextRange): Promise<void> {
  if (!session.worker) return;
  const text = await session.worker.readText(range);
  if (text === undefined) throw new Error(`The selection is larger than ${MAX_COPIED_MEGABYTES} MB.`);
  await env.clipboard.writeText(text);
}

async function copyNewLines({ worker, sides }: Session): Promise<void> {
  if (!worker) return;
  const { count, text } = await worker.readNewLines();
  if (count === 0) throw new Error(`${nameOf(sides.b)} has no new lines.`);
  if (text === undefined) throw new Error(`The new lines are larger than ${MAX_COPIED_MEGABYTES} MB.`);
  await env.clipboard.writeText(text);
  void window.showInformationMessage(`Copied ${pluralize(count, 'new line')}.`);
}
