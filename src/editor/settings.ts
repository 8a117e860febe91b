import { workspace } from 'vscode';
import { ALGORITHM_NAMES, DEFAULT_BUDGET_MILLISECONDS, DEFAULT_SEED } from '../lcs/choices';
import type { ComparisonRequest } from '../worker/comparison';

/** VS Code passes on whatever settings.json holds, so a value that is not valid gives way to the default. */
export function readSettings(): Omit<ComparisonRequest, 'a' | 'b'> {
  const settings = workspace.getConfiguration('approxDiff');
  const budget = settings.get('budget');
  const algorithm = ALGORITHM_NAMES.find((name) => name === settings.get('algorithm')) ?? 'auto';
  const trims = workspace.getConfiguration('diffEditor').get('ignoreTrimWhitespace', true);
  return {
    text: { whitespace: trims ? 'trim' : 'keep' },
    aligner: { algorithm, seed: DEFAULT_SEED },
    budgetMilliseconds: typeof budget === 'number' && budget >= 0 ? budget : DEFAULT_BUDGET_MILLISECONDS,
  };
}

/** The settings that decide which lines match. A change of one starts open comparisons again. */
export const MATCHING_SETTINGS = ['diffEditor.ignoreTrimWhitespace', 'approxDiff.algorithm'];
