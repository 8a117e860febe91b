// Notifications of what went wrong.
import { window } from 'vscode';
import { messageOf } from '../support/errors';
import { withoutLinks } from './plainText';

export function showFailure(error: unknown): undefined {
  void window.showErrorMessage(withoutLinks(messageOf(error)));
}

/** `outcome` is a sentence on what was not done. The error's message follows it. */
export function warnThat(outcome: string): (error: unknown) => void {
  return (error) => void window.showWarningMessage(withoutLinks(`${outcome} ${messageOf(error)}`));
}
