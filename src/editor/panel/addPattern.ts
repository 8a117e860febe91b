import { ConfigurationTarget, window, workspace } from 'vscode';
import type { TextRange } from '../../comparison/rows/selection';
import type { PatternOption } from '../../text/options';
import { PATTERN_KINDS, type PatternKind } from '../../view/protocol';
import { withoutLinks } from '../plainText';
import type { Session } from '../session/session';
import { warnThat } from '../failures';
import { clipped } from '../../support/quoting';

const OUTCOMES: Record<PatternKind, string> = {
  pattern: 'Masking text like',
  shown: 'Showing values like',
  ignoreLines: 'Ignoring lines like',
};

const UNDO = 'Undo';

const MAX_EXAMPLE_LENGTH = 80;

/** Derives a pattern from the selected text, applies it at once, and offers to undo or save it. */
export async function addPattern(session: Session, kind: PatternKind, range: TextRange): Promise<void> {
  const option = PATTERN_KINDS[kind];
  const suggestion = await session.worker?.suggestPattern(option, range);
  if (!suggestion) throw new Error('There is no text there to go by.');
  const { pattern: name, example } = suggestion;
  const mask = { kind, name, active: true };
  session.switchMask(mask);

  // An untrusted workspace's own patterns are not used.
  const inWorkspace = Boolean(workspace.workspaceFolders?.length) && workspace.isTrusted;
  const keep = inWorkspace ? 'Save to Workspace' : 'Save to Settings';
  const quoted = clipped(example, MAX_EXAMPLE_LENGTH);
  void window.showInformationMessage(withoutLinks(`${OUTCOMES[kind]} “${quoted}”`), UNDO, keep).then(async (choice) => {
    if (choice === UNDO) session.undoSwitch(mask);
    if (choice === keep) await save(option, name, inWorkspace);
  });
}

/** A workspace's list replaces the user's, so the saved list includes every pattern that applies now. */
async function save(option: PatternOption, pattern: string, inWorkspace: boolean): Promise<void> {
  const settings = workspace.getConfiguration('approxDiff');
  const patterns = [...new Set([settings.get<string[]>(option, []), pattern].flat())];
  try {
    await settings.update(option, patterns, inWorkspace ? ConfigurationTarget.Workspace : ConfigurationTarget.Global);
  } catch (error) {
    warnThat('The pattern was not saved.')(error);
  }
}
